import { use, useEffect, useState } from 'react';
import { recordAfter, toggled } from '../records.js';
import { Library } from './library.js';

export function RecordPage({ record }) {
  const { favourites, setFavourites, setMounted } = use(Library);
  const [plays, setPlays] = useState(0);

  useEffect(() => {
    setMounted((count) => count + 1);
    return () => setMounted((count) => count - 1);
  }, [setMounted]);

  return (
    <>
      <nav-bar>
        <nav-link
          slot="trailing"
          to="record"
          param-title={recordAfter(record).title}
          transition="slide"
        >
          Next
        </nav-link>
      </nav-bar>
      <div className={`sleeve ${record.art}`} />
      <div className="actions">
        <button name="play" onClick={() => setPlays(plays + 1)}>
          Plays: {plays}
        </button>
        <button
          name="favourite"
          aria-pressed={favourites.includes(record.title)}
          onClick={() => setFavourites(toggled(favourites, record.title))}
        >
          Favourite
        </button>
      </div>
      <ol className="tracks">
        {record.tracks.map((track) => (
          <li key={track}>{track}</li>
        ))}
      </ol>
    </>
  );
}
