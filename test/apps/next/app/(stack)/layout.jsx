'use client';
import { Stack } from '../../stack.jsx';

function screenFor(pathname) {
  const trip = /^(\/trips\/\w+)\/edit$/.exec(pathname)?.[1];
  return trip ? { presentation: 'sheet', parent: trip } : { transition: 'zoom' };
}

export default function Layout({ children }) {
  return <Stack screenFor={screenFor}>{children}</Stack>;
}
