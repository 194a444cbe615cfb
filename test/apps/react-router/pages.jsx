import { StackOutlet } from 'nav-stack-elements/react-router.js';
import { useContext } from 'react';
import { Link, Outlet, useLocation, useParams } from 'react-router';
import { Theme } from './settings.js';

export const Layout = () => (
  <Theme value="sand">
    <StackOutlet />
  </Theme>
);

export const Home = () => (
  <>
    <h1>Home</h1>
    <Link id="trip" to="/trips/1">
      <matched-source match="1" />
    </Link>
    <Link id="cafe" to="/trips/café">
      Café
    </Link>
    <a id="hash" href="#/trips/4">
      Hash
    </a>
    <Link id="old" to="/old">
      Old
    </Link>
    <Link id="lazy" to="/lazy">
      Lazy
    </Link>
    <Link id="settings" to="/settings/profile">
      Settings
    </Link>
  </>
);

export function Trip({ data }) {
  const { id } = useParams();
  return (
    <>
      <nav-bar />
      <h1>Trip {id}</h1>
      <output>{[useLocation().pathname, useContext(Theme), data ?? `data ${id}`].join()}</output>
      <label>
        Note <input />
      </label>
      <Link id="next" to={`/trips/${Number(id) + 1}`}>
        Next
      </Link>
      <Link id="edit" to="edit">
        Edit
      </Link>
      <div style={{ height: 3000 }} />
    </>
  );
}

export const Edit = () => <h1>Edit {useParams().id}</h1>;

export const Settings = () => (
  <>
    <Link id="privacy" to="privacy">
      Privacy
    </Link>
    <Outlet />
  </>
);
