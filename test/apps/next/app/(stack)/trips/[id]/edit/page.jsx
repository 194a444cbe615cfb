export default async function Edit({ params }) {
  return <h1>Edit {(await params).id}</h1>;
}
