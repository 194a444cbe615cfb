import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { settled } from 'nav-stack-elements/testing.js';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, it } from 'vitest';

function Trips() {
  const [page, setPage] = useState();
  const [renderer] = useState(() => (entry, element) => setPage({ entry, element }));
  return (
    <nav-stack history="hash">
      <nav-screen heading="Trips">
        <nav-bar />
        <h2>All trips</h2>
        <nav-link to="trip" params={{ id: 'kyoto' }}>
          Kyoto
        </nav-link>
        <nav-link to="note">Add a note</nav-link>
      </nav-screen>
      <nav-destination name="trip" route="/trips/:id" renderer={renderer} />
      <nav-destination name="note" presentation="sheet" renderer={renderer} />
      {page && createPortal(<Page entry={page.entry} />, page.element)}
    </nav-stack>
  );
}

function Page({ entry }) {
  const [likes, setLikes] = useState(0);
  return (
    <>
      <h2>{entry.params.id ?? entry.name}</h2>
      <button onClick={() => setLikes(likes + 1)}>{likes} likes</button>
      <nav-link action="pop">Done</nav-link>
    </>
  );
}

it('pushes a screen that React fills, and pops it', async () => {
  render(<Trips />);
  await userEvent.click(await screen.findByRole('link', { name: 'Kyoto' }));
  await userEvent.click(await screen.findByRole('button', { name: '0 likes' }));
  expect(screen.getByRole('button', { name: '1 likes' })).toBeTruthy();
  expect(screen.getByRole('heading').textContent).toBe('kyoto');
  await userEvent.click(screen.getByRole('button', { name: 'Done' }));
  await act(() => settled());
  expect(screen.getByRole('heading').textContent).toBe('All trips');
});

it('opens a sheet, and closes it by Escape', async () => {
  render(<Trips />);
  await act(() => settled());
  await userEvent.click(screen.getByRole('link', { name: 'Add a note' }));
  await act(() => settled());
  expect(screen.getByRole('heading').textContent).toBe('note');
  await userEvent.keyboard('{Escape}');
  await act(() => settled());
  expect(screen.getByRole('heading').textContent).toBe('All trips');
});
