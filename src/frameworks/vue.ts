import {
  type Ref,
  type SetupContext,
  Teleport,
  type VNode,
  defineComponent,
  h,
  inject,
  onMounted,
  onUnmounted,
  provide,
  shallowReactive,
  shallowRef,
} from 'vue';
import type { NavScreen } from '../elements/nav-screen/nav-screen.js';
import type { AnyRoutes, Entry, Name, Navigator, Path } from '../model/types.js';
import { NAVIGATOR, NO_PATH, pageNavigator } from './page-navigator.js';
import type { DestinationOptions, EntryNamed } from './types.js';

/** A `<nav-destination>` whose screens are part of Vue's tree. */
export const Destination = defineComponent({
  name: 'Destination',
  setup(_: unknown, { slots }: SetupContext) {
    const open = shallowReactive(new Map<NavScreen, Entry>());
    const renderer = (entry: Entry, screen: NavScreen): void => {
      // The app renders that one itself, as its server has.
      if (screen.hasAttribute('current')) return;
      open.set(screen, entry);
      screen.signal.addEventListener('abort', () => open.delete(screen));
    };
    const toScreen = ([screen, entry]: [NavScreen, Entry]): VNode =>
      h(Teleport, { key: entry.key, to: screen }, [
        h(Content, { screen }, () => slots.default?.({ entry, screen })),
      ]);
    return () => h('nav-destination', { '.renderer': renderer }, [...open].map(toScreen));
  },
}) as unknown as new <Routes = AnyRoutes, N extends Name<Routes> = Name<Routes>>(
  props: DestinationOptions<N>,
) => {
  $props: DestinationOptions<N>;
  $slots: { default(props: { entry: EntryNamed<Routes, N>; screen: NavScreen }): VNode[] };
};

const Content = defineComponent({
  props: { screen: { type: Object, required: true } },
  setup({ screen }, { slots }) {
    provide(NAVIGATOR, (screen as NavScreen).closest('nav-stack')?.navigator);
    return () => slots.default?.();
  },
});

/** The navigator of the screen's stack. Outside a `Destination`, that of the page's stack. */
export const useNavigator = <Routes = AnyRoutes>(): Navigator<Routes> =>
  (inject(NAVIGATOR, undefined) ?? pageNavigator) as unknown as Navigator<Routes>;

/** The path of that navigator, or of the given one. On the server, that of the page's stack is empty. */
export function usePath<Routes = AnyRoutes>(
  navigator = useNavigator<Routes>(),
): Readonly<Ref<Path<Routes>>> {
  const isPages = (navigator as unknown) === pageNavigator;
  const path = shallowRef(isPages ? (NO_PATH as unknown as Path<Routes>) : navigator.path);
  const update = (): void => {
    path.value = navigator.path;
  };
  let unsubscribe: (() => void) | undefined;
  onMounted(() => {
    update();
    unsubscribe = navigator.subscribe(update);
  });
  onUnmounted(() => unsubscribe?.());
  return path;
}
