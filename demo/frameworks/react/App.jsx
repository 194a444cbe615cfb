import { useState } from 'react';
import { favouritesFirst, randomPath, recordCalled } from '../records.js';
import { Destination } from 'nav-stack-elements/react.js';
import { Library } from './library.js';
import { RecordPage } from './RecordPage.jsx';

export function App() {
  const [path, setPath] = useState([]);
  const [favourites, setFavourites] = useState([]);
  const [mounted, setMounted] = useState(0);
  const [heard, setHeard] = useState('none');

  return (
    <Library value={{ favourites, setFavourites, setMounted }}>
      <main>
        <nav-stack
          path={path}
          onnav-change={(event) => setPath(event.to)}
          onnav-transition-end={(event) => setHeard(event.transition)}
        >
          <nav-screen heading="Records">
            <nav-bar display="large">
              <a slot="leading" href="../../">
                Demos
              </a>
              <button slot="trailing" onClick={() => setPath(randomPath())}>
                Surprise me
              </button>
            </nav-bar>
            <div className="shelf">
              {favouritesFirst(favourites).map(({ title, art, genre }) => (
                <nav-link key={title} to="record" param-title={title}>
                  <matched-source match={title} className={`sleeve ${art}`} />
                  <b className={favourites.includes(title) ? 'favourite' : ''}>{title}</b>
                  <small>{genre}</small>
                </nav-link>
              ))}
            </div>
          </nav-screen>

          <Destination
            name="record"
            heading="{{params.title}}"
            transition="zoom"
            source="{{params.title}}"
          >
            {({ params }) => <RecordPage record={recordCalled(params.title)} />}
          </Destination>
        </nav-stack>

        <footer>
          <nav aria-label="Path">
            <button onClick={() => setPath([])}>Records</button>
            {path.map(({ params }, index) => (
              <button key={index} onClick={() => setPath(path.slice(0, index + 1))}>
                {params.title}
              </button>
            ))}
          </nav>
          <small>
            <span>
              Mounted by React: <output id="mounted">{mounted}</output>
            </span>
            <span>
              Last transition: <output id="heard">{heard}</output>
            </span>
          </small>
        </footer>
      </main>
    </Library>
  );
}
