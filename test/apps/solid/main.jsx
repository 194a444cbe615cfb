import 'nav-stack-elements';
import { createContext, useContext } from 'solid-js';
import { render } from 'solid-js/web';
import { screenOf } from './screen-of.jsx';

const Theme = createContext('none');

const Trip = (props) => (
  <>
    <h1>Trip {props.id}</h1>
    <output>
      /trips/{props.id},{useContext(Theme)},data {props.id}
    </output>
    <label>
      Note <input />
    </label>
    <nav-link id="next" to="trip" param-id={Number(props.id) + 1}>
      Next
    </nav-link>
    <a id="edit" href={`/trips/${props.id}/edit`}>
      Edit
    </a>
    <div style="height: 3000px" />
  </>
);

const Edit = (props) => <h1>Edit {props.id}</h1>;

const App = () => (
  <Theme.Provider value="sand">
    <nav-stack history="path">
      <h1>Home</h1>
      <a id="trip" href="/trips/1">
        <matched-source match="1" />
      </a>
      <nav-destination
        name="trip"
        route="/trips/:id"
        transition="zoom"
        prop:renderer={screenOf(Trip)}
      />
      <nav-destination
        name="edit"
        route="/trips/:id/edit"
        parent="trip"
        presentation="sheet"
        prop:renderer={screenOf(Edit)}
      />
    </nav-stack>
  </Theme.Provider>
);

render(App, document.getElementById('app'));
