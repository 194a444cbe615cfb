import Link from 'next/link';
import { Pathname } from './pathname.jsx';

export default async function Trip({ params }) {
  const { id } = await params;
  return (
    <>
      <h1>Trip {id}</h1>
      <output>
        <Pathname />
        ,sand,data {id}
      </output>
      <label>
        Note <input />
      </label>
      <Link id="next" href={`/trips/${Number(id) + 1}`}>
        Next
      </Link>
      <Link id="swap" href="/trips/9" replace>
        Swap
      </Link>
      <Link id="edit" href={`/trips/${id}/edit`}>
        Edit
      </Link>
      <div style={{ height: 3000 }} />
    </>
  );
}
