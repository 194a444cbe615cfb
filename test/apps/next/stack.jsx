'use client';
import 'nav-stack-elements';
import { Destination } from 'nav-stack-elements/react.js';
import * as layout from 'next/dist/shared/lib/app-router-context.shared-runtime';
import * as hooks from 'next/dist/shared/lib/hooks-client-context.shared-runtime';
import { usePathname, useRouter } from 'next/navigation';
import { use, useEffect, useLayoutEffect, useRef, useState } from 'react';

// A covered screen goes on showing its own page for as long as it has its own values of these.
const CONTEXTS = [
  layout.GlobalLayoutRouterContext,
  layout.LayoutRouterContext,
  hooks.PathnameContext,
  hooks.PathParamsContext,
  hooks.SearchParamsContext,
  hooks.NavigationPromisesContext,
];

function createRouter(next, screenFor) {
  let listener, action, href, key;
  function notify() {
    const before = key;
    key = globalThis.navigation?.currentEntry.key;
    ({ href } = location);
    listener?.({ action: action ?? (key && key === before ? 'replace' : 'push') });
    action = undefined;
  }
  function onPopState() {
    action = 'traverse';
    // Next renders nothing for another entry of the same page.
    if (location.href.split('#')[0] === href.split('#')[0]) notify();
  }
  return {
    notify,
    location: () => ({
      url: location.href,
      state: history.state?.stack,
      screen: screenFor?.(location.pathname),
    }),
    saveState: (stack) => history.replaceState({ ...history.state, stack }, ''),
    go: (delta) => history.go(delta),
    navigate(url, { replace }) {
      action = replace ? 'replace' : 'push';
      if (new URL(url, href).href !== href) return next[action](url, { scroll: false });
      history[`${action}State`](history.state, '');
      notify();
    },
    listen(callback) {
      listener = callback;
      addEventListener('popstate', onPopState);
      return () => removeEventListener('popstate', onPopState);
    },
  };
}

export function Stack({ screenFor, children }) {
  const pathname = usePathname();
  const query = String(use(hooks.SearchParamsContext));
  const page = CONTEXTS.reduce(
    (inner, Context) => <Context value={use(Context)}>{inner}</Context>,
    children,
  );
  const [pages] = useState(() => new Map());
  const pageAt = (other) => (other === pathname ? page : pages.get(other));
  const next = useRouter();
  const [router] = useState(() => createRouter(next, screenFor));
  const [first, setFirst] = useState(pathname);
  const stack = useRef();
  useLayoutEffect(() => void pages.set(pathname, page));
  useLayoutEffect(router.notify, [pathname, query]);
  useEffect(() => {
    stack.current.router = router;
    stack.current
      .querySelector('[current]')
      ?.signal.addEventListener('abort', () => setFirst(null));
  }, [router]);
  return (
    <nav-stack ref={stack} style={{ height: '100dvh' }}>
      {first !== '/' && <nav-screen current="">{first && pageAt(first)}</nav-screen>}
      <nav-screen>{pageAt('/')}</nav-screen>
      <Destination name="*">{({ params }) => pageAt(params.address.split('?')[0])}</Destination>
    </nav-stack>
  );
}
