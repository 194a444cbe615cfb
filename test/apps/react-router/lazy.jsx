export default function Lazy() {
  return <h1>Lazy</h1>;
}
