import 'nav-stack-elements';
import { Destination, useNavigator, usePath } from 'nav-stack-elements/react.js';
import { createContext, render } from 'preact';
import { useContext } from 'preact/hooks';

const Theme = createContext('none');

function Trip({ id }) {
  const navigator = useNavigator();
  return (
    <>
      <h1>Trip {id}</h1>
      <output>
        /trips/{id},{useContext(Theme)},data {id}
      </output>
      <p id="depth">{usePath().length}</p>
      <label>
        Note <input />
      </label>
      <a id="next" href={`/trips/${Number(id) + 1}`}>
        Next
      </a>
      <button id="edit" onClick={() => navigator.push({ name: 'edit', params: { id } })}>
        Edit
      </button>
      <div style="height: 3000px" />
    </>
  );
}

const App = () => (
  <Theme.Provider value="sand">
    <nav-stack history="path">
      <h1>Home</h1>
      <a id="trip" href="/trips/1">
        <matched-source match="1" />
      </a>
      <Destination name="trip" route="/trips/:id" transition="zoom">
        {({ params }) => <Trip id={params.id} />}
      </Destination>
      <Destination name="edit" route="/trips/:id/edit" parent="trip" presentation="sheet">
        {({ params }) => <h1>Edit {params.id}</h1>}
      </Destination>
    </nav-stack>
  </Theme.Provider>
);

render(<App />, document.getElementById('app'));
