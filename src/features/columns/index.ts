import type { Feature, Plugin, StackHandle } from '../../core/index.js';
import { Columns } from './columns.js';

/** A stack gets its columns when it first asks for some, and keeps their panes from then on. */
function attachToStack(stack: StackHandle): Plugin {
  let columns: Columns | undefined;
  let wasShown = false;
  const update = (): void => {
    const { element } = stack;
    if (element.columns != null && element.isConnected) columns ??= new Columns(stack);
    columns?.update();
  };
  return {
    // Before document scrolling, which leaves a split stack alone, and before sheets.
    order: -1,
    get baseLayout() {
      return columns?.layout;
    },
    hostUpdated() {
      // Before the links are updated, and the root is first painted.
      if (stack.element.shadowRoot?.querySelector('.pane')) update();
    },
    beforeBuild: update,
    screenMounted: (record) => columns?.screenMounted(record),
    beforeRender: () => columns?.beforeRender(),
    rendered() {
      if (stack.isShown && !wasShown) columns?.measureSoon();
      wasShown = stack.isShown;
      columns?.rendered();
    },
    linkUpdated: (link) => columns?.linkUpdated(link),
    screenBeneath: (link, destination) => columns?.screenBeneath(link, destination),
  };
}

/** `columns`: where there is room, the first screens of the path stand side by side. */
export const columns: Feature = { name: 'columns', attachToStack };
