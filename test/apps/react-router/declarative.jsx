import { lazy } from 'react';
import { BrowserRouter, Navigate, Route, Routes } from 'react-router';
import { Edit, Home, Layout, SHEET, Settings, Trip, ZOOM } from './pages.jsx';

const Lazy = lazy(() => import('./lazy.jsx'));

export const App = () => (
  <BrowserRouter>
    <Routes>
      <Route element={<Layout />}>
        <Route index element={<Home />} />
        <Route path="trips/:id" element={<Trip />} handle={ZOOM} />
        <Route path="trips/:id/edit" element={<Edit />} handle={SHEET} />
        <Route path="old" element={<Navigate to="/trips/7" replace />} />
        <Route path="lazy" element={<Lazy />} />
        <Route path="settings" element={<Settings />}>
          <Route path="profile" element={<h1>Profile</h1>} />
          <Route path="privacy" element={<h1>Privacy</h1>} />
        </Route>
      </Route>
    </Routes>
  </BrowserRouter>
);
