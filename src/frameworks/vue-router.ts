import {
  type VNode,
  defineComponent,
  h,
  inject,
  onMounted,
  onUnmounted,
  shallowReactive,
  shallowRef,
  unref,
  watch,
} from 'vue';
import {
  NavigationFailureType,
  type RouteLocationNormalizedLoaded as Route,
  isNavigationFailure,
  useRouter,
  viewDepthKey,
} from 'vue-router';
import type { RouterAction, ScreenOptions } from '../core/router.js';
import type { NavScreen } from '../elements/nav-screen/nav-screen.js';
import type { NavStack } from '../elements/nav-stack/nav-stack.js';
import type { Entry } from '../model/types.js';
import { createOutletRouter, forgetOthers, pathnameOf, toPathname } from './outlet-router.js';
import { Page } from './vue-router-page.js';
import { Destination } from './vue.js';

declare module 'vue-router' {
  interface RouteMeta {
    /** How `StackOutlet` shows it. */
    screen?: ScreenOptions;
  }
}

type Write = 'push' | 'replace';

/** A segment such as `/:id` or `/:lang(en|fr)?`. */
const PARAM = /\/:(\w+)(?:\(.*?\))?[?*+]?/g;

/** In place of `<RouterView>`: each child route is a screen of a `<nav-stack>`. */
export const StackOutlet = defineComponent({
  name: 'StackOutlet',
  props: {
    /** The pathname of the root screen. Default: that of the route which renders the outlet. */
    root: String,
  },
  setup(props, { slots }) {
    const app = useRouter();
    const { currentRoute: route, options } = app;
    const depth = unref(inject(viewDepthKey, 0));
    const layoutOf = ({ matched }: Route): unknown => matched[depth - 1]?.components?.default;
    const layout = layoutOf(route.value);
    const fill = (_: string, name: string): string =>
      ['', route.value.params[name] || []].flat().join('/');
    const root = (): string =>
      props.root ?? (route.value.matched[depth - 1]?.path.replace(PARAM, fill) || '/');
    const pathname = (): string => toPathname(route.value.path, root());
    const base = options.history.base.includes('#') ? '' : options.history.base;

    const stack = shallowRef<NavStack>();
    const routes = shallowReactive(new Map<string, Route>([[pathname(), route.value]]));
    const router = createOutletRouter(() => ({
      pathname: pathname(),
      rest: route.value.fullPath.replace(/^[^?#]*/, ''),
      base,
      root: root(),
      params: route.value.params,
      screen: route.value.meta.screen,
      ownsEntry: () => history.state?.current === route.value.fullPath,
      navigate(to, replace) {
        const { path, query, hash } = app.resolve(to);
        // A screen without a route has the URL of the one beneath.
        return app.push({ path, query, hash, replace, force: true });
      },
      go: app.go,
    }));

    let stop: (() => void) | undefined;
    onMounted(() => {
      // No hook says whether a navigation has pushed, replaced or traversed.
      const { push, replace } = options.history;
      let action: RouterAction = 'traverse';
      for (const [name, write] of Object.entries({ push, replace }) as [Write, typeof push][]) {
        options.history[name] = (...args) => {
          action = name;
          write.apply(options.history, args);
        };
      }
      const stopFollowing = app.afterEach((to, _, failure) => {
        const taken = action;
        action = 'traverse';
        // One that is cancelled has been overtaken by another.
        if (isNavigationFailure(failure, NavigationFailureType.cancelled)) return;
        if (failure) return router.refuse();
        if (layoutOf(to) !== layout) return;
        // After a redirect that came before the stack had taken it, it would be taken for the wrong page.
        if (!firstScreen.value?.entry && first.value !== pathname()) first.value = '/';
        forgetOthers(routes, stack.value!);
        routes.set(pathname(), to);
        router.notify(taken);
      });
      stop = () => {
        stopFollowing();
        Object.assign(options.history, { push, replace });
      };
      // Until its first navigation has ended, the router is at `/`.
      const start = (): unknown => stack.value && Object.assign(stack.value, { base, router });
      app.isReady().then(start, start);
    });
    onUnmounted(() => stop?.());

    // The first screen is rendered here, so that a server's markup has it. The stack removes it in its time.
    const first = shallowRef(pathname());
    const firstScreen = shallowRef<NavScreen>();
    const hasFirst = shallowRef(true);
    watch(firstScreen, (screen) =>
      screen?.signal?.addEventListener('abort', () => {
        hasFirst.value = false;
      }),
    );

    const pageAt = (at: string): VNode[] =>
      routes.has(at) ? [h(Page, { route: routes.get(at)!, depth })] : [];
    return () =>
      h('nav-stack', { ref: stack }, [
        first.value !== '/' &&
          h(
            'nav-screen',
            { current: '', ref: firstScreen },
            hasFirst.value ? pageAt(first.value) : [],
          ),
        h('nav-screen', { heading: routes.get('/')?.meta.screen?.heading }, pageAt('/')),
        h(Destination as never, { name: '*' }, ({ entry }: { entry: Entry }) =>
          pageAt(pathnameOf(entry)),
        ),
        slots.default?.(),
      ]);
  },
});
