import { computed, defineComponent, h, provide, shallowReactive, watchSyncEffect } from 'vue';
import {
  type RouteLocationNormalizedLoaded as Route,
  type RouteRecordNormalized as RouteRecord,
  RouterView,
  routeLocationKey,
  useRouter,
} from 'vue-router';

/** A view that has its own route and its own guards, also while it is covered. */
export const Page = defineComponent({
  props: ['route', 'depth'],
  setup(props: { route: Route; depth: number }) {
    const { currentRoute } = useRouter();
    // The router keeps a view's guards in its record, which other screens of that route share.
    const copies = new Map<RouteRecord, RouteRecord>();
    const copyOf = (record: RouteRecord, depth: number): RouteRecord => {
      if (depth < props.depth) return record;
      const own = { leaveGuards: new Set(), updateGuards: new Set(), instances: {} };
      if (!copies.has(record)) copies.set(record, Object.setPrototypeOf(own, record));
      return copies.get(record)!;
    };
    const route = computed(() => ({ ...props.route, matched: props.route.matched.map(copyOf) }));
    watchSyncEffect(() => {
      if (props.route !== currentRoute.value) return;
      props.route.matched.forEach((record, depth) => Object.assign(record, copyOf(record, depth)));
    });

    // Vue Router 4 gives `useRoute()` the present route in every view.
    const own = {};
    for (const name of Object.keys(route.value) as (keyof Route)[])
      Object.defineProperty(own, name, { get: () => route.value[name], enumerable: true });
    provide(routeLocationKey, shallowReactive(own) as Route);
    return () => h(RouterView, { route: route.value });
  },
});
