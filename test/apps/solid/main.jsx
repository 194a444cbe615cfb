import 'nav-stack-elements';
import { createContext, createSignal, getOwner, useContext } from 'solid-js';
import { render } from 'solid-js/web';

const Theme = createContext('none');

function screenOf(Page) {
  const owner = getOwner();
  const setters = new WeakMap();
  return (entry, screen) => {
    if (setters.has(screen)) return void setters.get(screen)(entry.params);
    const [params, setParams] = createSignal(entry.params);
    setters.set(screen, setParams);
    const dispose = render(() => <Page {...params()} />, screen, undefined, { owner });
    screen.signal.addEventListener('abort', dispose);
  };
}

const Trip = (props) => (
  <>
    <h1>Trip {props.id}</h1>
    <output>/trips/{props.id},{useContext(Theme)},data {props.id}</output>
    <label>Note <input /></label>
    <a id="next" href={`/trips/${Number(props.id) + 1}`}>Next</a>
    <a id="edit" href={`/trips/${props.id}/edit`}>Edit</a>
    <div style="height: 3000px" />
  </>
);

const Edit = (props) => <h1>Edit {props.id}</h1>;

const App = () => (
  <Theme.Provider value="sand">
    <nav-stack history="path">
      <h1>Home</h1>
      <a id="trip" href="/trips/1"><matched-source match="1" /></a>
      <nav-destination name="trip" route="/trips/:id" transition="zoom" prop:renderer={screenOf(Trip)} />
      <nav-destination name="edit" route="/trips/:id/edit" parent="trip" presentation="sheet" prop:renderer={screenOf(Edit)} />
    </nav-stack>
  </Theme.Provider>
);

render(App, document.getElementById('app'));
