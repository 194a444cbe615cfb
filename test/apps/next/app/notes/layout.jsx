'use client';
import 'nav-stack-elements';
import { Destination } from 'nav-stack-elements/react.js';
import { usePathname, useRouter } from 'next/navigation';
import { useEffect, useRef, useTransition } from 'react';

/** A stack that has destinations of its own, and writes the URL itself. */
export default function Notes({ children }) {
  const stack = useRef();
  const next = useRouter();
  const [isRefreshing, startRefresh] = useTransition();
  useEffect(() => void (stack.current.history = 'path'), []);
  return (
    <>
      <output data-refreshing={isRefreshing}>{usePathname()}</output>
      <nav-stack ref={stack} base="/notes">
        <h1>Notes</h1>
        <nav-link id="note" to="note" param-id="1">
          First
        </nav-link>
        <Destination name="note" route="/:id">
          {({ params }) => (
            <>
              <h1>Note {params.id}</h1>
              <button onClick={() => startRefresh(next.refresh)}>Refresh</button>
            </>
          )}
        </Destination>
      </nav-stack>
      {children}
    </>
  );
}
