import type { Box } from '../../motion/geometry.js';
import type { Track } from '../../motion/timeline.js';
import type { Surface } from './still.js';

function addBox(parent: Element, { x, y, width, height }: Box, paint: string): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  element.style.cssText =
    `position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px;` +
    `transform-origin:0 0;${paint}`;
  return element;
}

/** One stays whole until the other nearly is, so that the screens never show through two opaque fills. */
function addFills(parent: Element, lower: Surface, upper: Surface): Track[] {
  const under = addBox(parent, lower.box, lower.fill);
  const growth = upper.box.height / lower.box.height;
  const grows = { transform: ['none', `scaleY(${growth})`] };
  if (lower.fill === upper.fill) return growth === 1 ? [] : [[under, grows]];
  const over = addBox(parent, upper.box, upper.fill);
  const offset = [0, 0.9, 1];
  return [
    [under, grows],
    [under, { opacity: [1, 1, 0], offset }],
    [over, { transform: [`scaleY(${1 / growth})`, 'none'] }],
    [over, { opacity: [0, 1, 1], offset }],
  ];
}

function addLines(parent: Element, lower: Surface, upper: Surface): Track[] {
  const addLine = ({ box, lineWidth, lineColor }: Surface): HTMLElement =>
    addBox(
      parent,
      { ...box, y: box.y + box.height - lineWidth, height: 0 },
      `border-top:${lineWidth}px solid ${lineColor}`,
    );
  const under = addLine(lower);
  const drop = upper.box.height - lower.box.height;
  if (!drop && lower.lineColor === upper.lineColor && lower.lineWidth === upper.lineWidth)
    return [];
  return [
    [under, { opacity: [1, 0], transform: ['none', `translateY(${drop}px)`] }],
    [addLine(upper), { opacity: [0, 1], transform: [`translateY(${-drop}px)`, 'none'] }],
  ];
}

/** Paints a row in `parent` that turns from one background, line and height into another. */
export const addSurfaces = (parent: Element, lower: Surface, upper: Surface): Track[] => [
  ...addFills(parent, lower, upper),
  ...addLines(parent, lower, upper),
];
