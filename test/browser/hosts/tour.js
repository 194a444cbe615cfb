// One walk through every part of the kit, for tests of what a host page must never notice.

export const TOUR = `
  <nav-screen heading="Root">
    <nav-bar display="large"></nav-bar>
    <nav-link to="card" param-id="1"><matched-source match="1">Card</matched-source></nav-link>
    <matched-geometry match="title">Title</matched-geometry>
  </nav-screen>
  <nav-destination name="card" route="/cards/:id" heading="Card {{params.id}}" transition="zoom">
    <template>
      <nav-bar></nav-bar>
      <matched-geometry match="title">Title</matched-geometry>
      <nav-link to="sheet">Open</nav-link>
    </template>
  </nav-destination>
  <nav-destination name="sheet" presentation="sheet" detents="medium large" heading="Sheet">
    <template><nav-bar></nav-bar><nav-stack><nav-screen>Inside</nav-screen></nav-stack></template>
  </nav-destination>`;

/** Zooms into a card, opens a sheet from it, and goes back. Gives the depth after each step. */
export async function tour(stack) {
  const follow = () => stack.screens.at(-1).querySelector('nav-link').click();
  const depths = [];
  for (const step of [follow, follow, () => stack.dismiss(), () => stack.pop()]) {
    step();
    await stack.settled;
    depths.push(stack.screens.length - 1);
  }
  return depths.join();
}

export const TOURED = '1,2,1,0';
