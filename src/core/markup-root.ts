import type { StackRenderer } from './renderer.js';
import type { Screen } from './types.js';
import { frameAround } from './screen-record.js';

/** Shows the root that is in the markup: the stack's `<nav-screen>` child, or else one around its content. */
export function holdRoot(stage: StackRenderer): void {
  const { markup } = stage.views;
  const slot = document.createElement('slot');
  const implicit = document.createElement('nav-screen' as string) as Screen;
  const { face, frame } = frameAround(implicit, slot);
  const look = (): void => {
    const screen =
      stage.host.element.querySelector<Screen>(':scope>nav-screen:not([slot])') ?? implicit;
    if (screen === markup.body?.screen) return;
    markup.appear(false);
    markup.settle();
    markup.body = { screen, face, frame };
    if (screen === implicit) implicit.append(slot);
    face.replaceChildren(screen === implicit ? implicit : slot);
    stage.wake();
  };
  slot.addEventListener('slotchange', look);
  look();
  markup.reveal(true, true);
  stage.layers.base.stage.prepend(frame);
}
