import Link from 'next/link';

export default function Home() {
  return (
    <>
      <h1>Home</h1>
      <Link id="trip" href="/trips/1">
        <matched-source match="1" />
      </Link>
    </>
  );
}
