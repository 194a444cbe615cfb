'use client';
import { Destination } from 'nav-stack-elements/react.js';
import { GlobalLayoutRouterContext, LayoutRouterContext } from 'next/dist/shared/lib/app-router-context.shared-runtime';
import { NavigationPromisesContext, PathParamsContext, PathnameContext, SearchParamsContext } from 'next/dist/shared/lib/hooks-client-context.shared-runtime';
import { useRouter } from 'next/navigation';
import { use, useEffect, useLayoutEffect, useRef, useState } from 'react';
import 'nav-stack-elements';

// A covered screen goes on showing its own page for as long as it has its own values of these.
const CONTEXTS = [GlobalLayoutRouterContext, LayoutRouterContext, PathnameContext, PathParamsContext, SearchParamsContext, NavigationPromisesContext];

function createRouter(next, screenFor) {
  let listener;
  let action = 'push';
  const router = {
    location: () => ({ url: location.href, state: history.state?.stack, screen: screenFor(location.pathname) }),
    saveState: (stack) => history.replaceState({ ...history.state, stack }, ''),
    go: (delta) => history.go(delta),
    navigate(url, { replace }) {
      action = replace ? 'replace' : 'push';
      if (new URL(url, location.href).href !== location.href) return next[action](url, { scroll: false });
      history[`${action}State`](history.state, '');
      router.notify();
    },
    listen(callback) {
      listener = callback;
      let { href } = location;
      const onPopState = () => {
        action = 'traverse';
        // Next renders nothing for another entry of the same URL.
        if (location.href === (router.href ?? href)) router.notify();
      };
      addEventListener('popstate', onPopState);
      return () => removeEventListener('popstate', onPopState);
    },
    notify() {
      router.href = location.href;
      listener?.({ action });
      action = 'push';
    },
  };
  return router;
}

export function Stack({ screenFor = () => undefined, children }) {
  const values = CONTEXTS.map((context) => use(context));
  const [, , pathname, , query] = values;
  const page = CONTEXTS.reduce((inner, Context, at) => <Context value={values[at]}>{inner}</Context>, children);
  const [pages] = useState(() => new Map());
  const pageAt = (other) => (other === pathname ? page : pages.get(other));
  const next = useRouter();
  const [router] = useState(() => createRouter(next, screenFor));
  const [first, setFirst] = useState(pathname);
  const stack = useRef();
  useLayoutEffect(() => void pages.set(pathname, page));
  useLayoutEffect(() => router.notify(), [pathname, String(query)]);
  useEffect(() => {
    stack.current.router = router;
    stack.current.querySelector('[current]')?.signal.addEventListener('abort', () => setFirst(null));
  }, []);
  return (
    <nav-stack ref={stack}>
      {first !== '/' && <nav-screen current="">{first && pageAt(first)}</nav-screen>}
      <nav-screen>{pageAt('/')}</nav-screen>
      <Destination name="*">{({ params }) => pageAt(params.address.split('?')[0])}</Destination>
    </nav-stack>
  );
}
