import { useNavigator, usePath } from 'nav-stack-elements/react.js';
import { use } from 'react';
import { Theme } from './theme.js';

export function Trip({ id, day }) {
  const navigator = useNavigator();
  return (
    <>
      <h1>Trip {id}</h1>
      <output>
        /trips/{id},{use(Theme)},data {id}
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
      <button id="day" onClick={() => navigator.setParams({ day: 2 })}>
        Day {day}
      </button>
      <div style={{ height: 3000 }} />
    </>
  );
}
