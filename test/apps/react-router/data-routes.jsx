import { useState } from 'react';
import { Navigate, redirect, useBlocker, useLoaderData, useNavigation } from 'react-router';
import { Edit, Home, Layout, Settings, Trip } from './pages.jsx';
import { SHEET, ZOOM } from './settings.js';

function GuardedTrip() {
  const [isDirty, setIsDirty] = useState(false);
  return (
    <>
      <label>
        <input type="checkbox" onChange={({ target }) => setIsDirty(target.checked)} /> Dirty
      </label>
      {isDirty && <Blocker />}
      <p className="navigation">{useNavigation().state}</p>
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
      {
        path: 'trips/:id',
        Component: GuardedTrip,
        handle: ZOOM,
        loader: async ({ params }) => `data ${params.id}`,
      },
      { path: 'trips/:id/edit', Component: Edit, handle: SHEET },
      { path: 'old', element: null, loader: () => redirect('/trips/7') },
      { path: 'account', element: <Navigate to="/trips/8" replace /> },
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
