import { useState } from 'react';
import { redirect, useBlocker, useLoaderData } from 'react-router';
import { Edit, Home, Layout, SHEET, Settings, Trip, ZOOM } from './pages.jsx';

function GuardedTrip() {
  const [isDirty, setIsDirty] = useState(false);
  return (
    <>
      <label><input type="checkbox" onChange={({ target }) => setIsDirty(target.checked)} /> Dirty</label>
      {isDirty && <Blocker />}
      <Trip data={useLoaderData()} />
    </>
  );
}

function Blocker() {
  return <p id="blocker">{useBlocker(true).state}</p>;
}

export const routes = [
  {
    path: '/',
    Component: Layout,
    HydrateFallback: () => null,
    children: [
      { index: true, Component: Home },
      { path: 'trips/:id', Component: GuardedTrip, handle: ZOOM, loader: async ({ params }) => `data ${params.id}` },
      { path: 'trips/:id/edit', Component: Edit, handle: SHEET },
      { path: 'old', element: null, loader: () => redirect('/trips/7') },
      { path: 'lazy', lazy: async () => ({ Component: (await import('./lazy.jsx')).default }) },
      {
        path: 'settings',
        Component: Settings,
        children: [
          { path: 'profile', element: <h1>Profile</h1> },
          { path: 'privacy', element: <h1>Privacy</h1> },
        ],
      },
    ],
  },
];
