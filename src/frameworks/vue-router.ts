import {
  type VNode,
  defineComponent,
  h,
  inject,
  onMounted,
  onUnmounted,
  provide,
  shallowReactive,
  shallowRef,
  unref,
  watch,
} from 'vue';
import {
  NavigationFailureType,
  type RouteLocationNormalizedLoaded as Route,
  RouterView,
  isNavigationFailure,
  routeLocationKey,
  useRouter,
  viewDepthKey,
} from 'vue-router';
import type { ScreenOptions } from '../core/router.js';
import type { NavScreen } from '../elements/nav-screen/nav-screen.js';
import type { NavStack } from '../elements/nav-stack/nav-stack.js';
import type { Entry } from '../model/types.js';
import { createOutletRouter, pathnameOf, toPathname } from './outlet-router.js';
import { Destination } from './vue.js';

declare module 'vue-router' {
  interface RouteMeta {
    /** How `StackOutlet` shows it. */
    screen?: ScreenOptions;
  }
}

/** A view whose `useRoute()` is its own route, also while it is covered. */
const Page = defineComponent({
  props: { route: { type: Object, required: true } },
  setup(props) {
    const own = {};
    for (const name of [...Object.keys(props.route), 'redirectedFrom'])
      Object.defineProperty(own, name, { get: () => props.route[name], enumerable: true, configurable: true });
    provide(routeLocationKey, shallowReactive(own) as Route);
    return () => h(RouterView, { route: props.route as Route });
  },
});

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
    const parent = route.value.matched[unref(inject(viewDepthKey, 0)) - 1];
    const segmentCount = parent?.path.replace(/\/$/, '').split('/').length ?? 1;
    const root = (): string =>
      props.root ?? (route.value.path.split('/').slice(0, segmentCount).join('/') || '/');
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
        // A screen without a route has the URL of the one beneath. `onError` is told of a failure.
        app.push({ path, query, hash, replace, force: true }).catch(() => {});
      },
      go: app.go,
    }));

    const stops: (() => void)[] = [];
    onMounted(() => {
      let isTraversal = false;
      let { position } = options.history.state;
      stops.push(
        options.history.listen(() => {
          isTraversal = true;
        }),
        app.onError(() => {
          isTraversal = false;
          router.refuse();
        }),
        app.afterEach((to, _, failure) => {
          // One that is cancelled has been overtaken by another.
          if (isNavigationFailure(failure, NavigationFailureType.cancelled)) return;
          const wasTraversal = isTraversal;
          isTraversal = false;
          if (failure) return router.refuse();
          const hasStayed = position !== undefined && position === options.history.state.position;
          ({ position } = options.history.state);
          if (parent && !to.matched.includes(parent)) return;
          const built = stack.value!.screens.map(({ entry }) => (entry ? pathnameOf(entry) : '/'));
          for (const other of routes.keys()) if (!built.includes(other)) routes.delete(other);
          routes.set(pathname(), to);
          router.notify(hasStayed ? 'replace' : wasTraversal ? 'traverse' : 'push');
        }),
      );
      Object.assign(stack.value!, { base, router });
    });
    onUnmounted(() => stops.forEach((stop) => stop()));

    // The first screen is rendered here, so that a server's markup has it. The stack removes it in its time.
    const first = pathname();
    const firstScreen = shallowRef<NavScreen>();
    const hasFirst = shallowRef(true);
    watch(firstScreen, (screen) =>
      screen?.signal.addEventListener('abort', () => {
        hasFirst.value = false;
      }),
    );

    const pageAt = (at: string): VNode[] => (routes.has(at) ? [h(Page, { route: routes.get(at)! })] : []);
    return () =>
      h('nav-stack', { ref: stack }, [
        first !== '/' &&
          h('nav-screen', { current: '', ref: firstScreen }, hasFirst.value ? pageAt(first) : []),
        h('nav-screen', { heading: routes.get('/')?.meta.screen?.heading }, pageAt('/')),
        h(Destination as never, { name: '*' }, ({ entry }: { entry: Entry }) => pageAt(pathnameOf(entry))),
        slots.default?.(),
      ]);
  },
});
