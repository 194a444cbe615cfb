import { lazy } from 'react';
import { BrowserRouter, HashRouter, Navigate, Route, Routes } from 'react-router';
import { basename, isInHash } from '../url-style.js';
import { Edit, Home, Layout, Settings, Trip } from './pages.jsx';
import { SHEET, ZOOM } from './settings.js';

const Router = isInHash ? HashRouter : BrowserRouter;
const Lazy = lazy(() => import('./lazy.jsx'));

export const App = () => (
  <Router basename={basename}>
    <Routes>
      <Route element={<Layout />}>
        <Route index element={<Home />} />
        <Route path="trips/:id" element={<Trip />} handle={ZOOM} />
        <Route path="trips/:id/edit" element={<Edit />} handle={SHEET} />
        <Route path="old" element={<Navigate to="/trips/7" replace />} />
        <Route path="account" element={<Navigate to="/trips/8" replace />} />
        <Route path="lazy" element={<Lazy />} />
        <Route path="settings" element={<Settings />}>
          <Route path="profile" element={<h1>Profile</h1>} />
          <Route path="privacy" element={<h1>Privacy</h1>} />
        </Route>
      </Route>
    </Routes>
  </Router>
);
