// At rest, the params agree with the URL and with what the screens show.

export function* paramsAgreement({ stack, stacks, visitor }) {
  const url = new URL(visitor.address, location.origin);
  const owner = stack.screens.findLast((screen) => screen.url);
  const isOwnerInDom = stack.keep == null || owner === stack.screens.at(-1);
  if (isOwnerInDom && visitor.address.startsWith('/')) {
    yield ['the query and fragment', url.search + url.hash, owner.url.search + owner.url.hash];
  }
  if (owner === stack.screens.at(-1)) {
    yield ['the param in the URL', url.searchParams.getAll('q').at(-1), stack.params.q];
  }
  for (const { path, screens } of stacks) {
    for (const screen of screens.filter(({ entry }) => path.includes(entry))) {
      const shown = screen.querySelector('.probe')?.dataset.q;
      yield [`the param shown by ${screen.entry.name}`, shown, screen.entry.params.q ?? ''];
    }
  }
}
