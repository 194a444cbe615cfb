const names = (list: string): string[] => list.split(' ');

const ANY = names(
  'display visibility opacity color filter clip-path mask mix-blend-mode overflow width height ' +
    'transform transform-origin translate rotate scale',
);
const BOX = names(
  'position z-index float clear box-sizing margin padding vertical-align box-shadow outline ' +
    'backdrop-filter zoom font-family font-size line-height direction writing-mode white-space ' +
    'text-align text-decoration text-indent column-count column-gap order grid-area place-self',
);
const TEXT = names(
  'font-family font-size font-style font-weight font-variant font-stretch font-variation-settings ' +
    'font-feature-settings letter-spacing word-spacing text-transform text-shadow text-wrap ' +
    'overflow-wrap word-break hyphens -webkit-text-stroke-width -webkit-text-stroke-color ' +
    '-webkit-font-smoothing',
);
const DRAWING = names(
  'fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray ' +
    'stroke-dashoffset stroke-linecap stroke-linejoin stop-color stop-opacity flood-color ' +
    'marker-start marker-mid marker-end paint-order text-anchor dominant-baseline vector-effect ' +
    'transform-box r',
);
const DECORATION = names('background border-width border-style border-color border-radius');

/** Reading styles is most of a clone's cost, so these are read only where the first matches the second. */
const CONDITIONAL: readonly (readonly [string, RegExp, string[]])[] = [
  ['position', /^(?!static)/, names('top right bottom left')],
  ['display', /flex|grid/, names('flex-flow row-gap place-items place-content')],
  ['display', /grid/, names('grid-template grid-auto-flow')],
  ['display', /table/, names('border-collapse border-spacing table-layout caption-side')],
  ['display', /list-item/, names('list-style')],
  ['overflow', /hidden|clip/, names('text-overflow -webkit-line-clamp -webkit-box-orient')],
  ['overflow', /auto|scroll/, names('scrollbar-width scrollbar-color color-scheme resize')],
  ['border-image-source', /\(/, names('border-image')],
];
const MEDIA = names('object-fit object-position image-rendering');
const CONTROL = names('appearance accent-color color-scheme');

const read = (style: CSSStyleDeclaration, properties: readonly string[]): string =>
  properties.map((name) => `${name}:${style.getPropertyValue(name)};`).join('');

function boxStyles(style: CSSStyleDeclaration): string {
  const extra = CONDITIONAL.flatMap(([name, pattern, properties]) =>
    pattern.test(style.getPropertyValue(name)) ? properties : [],
  );
  // Sizes are copied as they were laid out, so nothing may flex again.
  return `${read(style, [...ANY, ...BOX, ...extra])}flex:none;`;
}

function textStyles(style: CSSStyleDeclaration): string {
  const { color, webkitTextFillColor: fill } = style;
  // A marker or a first letter may have a colour of its own, which an inherited fill would cover.
  return `${read(style, TEXT)}-webkit-text-fill-color:${fill === color ? 'currentColor' : fill};`;
}

/** A control's background and border as the browser has them, where no style of the page reaches. */
function nativeDecoration(control: HTMLElement | SVGElement, style: CSSStyleDeclaration): string {
  const holder = document.head.appendChild(document.createElement('div'));
  holder.attachShadow({ mode: 'open' }).append(control);
  control.style.cssText = read(style, ['color', ...CONTROL]);
  const decoration = read(getComputedStyle(control), DECORATION);
  holder.remove();
  return decoration;
}

/** Gives `copy` the computed `style` of its original, which may have text directly in it. */
export function copyStyles(
  copy: HTMLElement | SVGElement,
  style: CSSStyleDeclaration,
  hasText: boolean,
): void {
  const isControl = copy.matches('button,input,select,textarea,progress,meter');
  const isDrawing = copy instanceof SVGElement;
  const isShape = isDrawing && !copy.matches('svg,foreignObject');
  const decoration = isShape ? '' : read(style, DECORATION);
  let text = isShape ? read(style, ANY) : boxStyles(style);
  if (isDrawing) text += read(style, DRAWING);
  if (hasText || isControl || copy.localName === 'li') text += textStyles(style);
  if (copy.matches('img,canvas')) text += read(style, MEDIA);
  if (isControl) text += read(style, CONTROL);
  // To set these at all takes away a control's native look.
  if (!isControl || decoration !== nativeDecoration(copy, style)) text += decoration;
  copy.style.cssText += text;
}

/** What `<use>` draws inherits from it, so it takes only the styles that the page has set on it. */
export function copyOwnStyles(copy: SVGElement, original: Element): void {
  const style = getComputedStyle(original);
  const inherited = getComputedStyle(original.parentElement!);
  const own = [...DRAWING, 'opacity'].filter(
    (name) =>
      !original.hasAttribute(name) &&
      style.getPropertyValue(name) !== inherited.getPropertyValue(name),
  );
  copy.style.cssText = read(style, own) + copy.style.cssText;
}

const lettering = ({ color, fontSize, fontWeight }: CSSStyleDeclaration): string =>
  color + fontSize + fontWeight;

/** A rule for each pseudo-element that shows on an element, to follow a selector for its copy. */
export function pseudoRules(element: Element, style: CSSStyleDeclaration): string[] {
  const generated = ['::before', '::after'];
  const candidates = [...generated];
  if (style.display.includes('list-item')) candidates.push('::marker');
  if (element.hasAttribute('placeholder')) candidates.push('::placeholder');
  if (style.display === 'block' && element.firstChild?.nodeValue?.trim())
    candidates.push('::first-letter', '::first-line');
  return candidates.flatMap((name) => {
    const look = getComputedStyle(element, name);
    const isRestyled = !generated.includes(name) && lettering(look) !== lettering(style);
    if (/^no(ne|rmal)$/.test(look.content) && !isRestyled) return [];
    // Firefox leaves `attr()` unresolved.
    const content = look.content.replace(/attr\((.+?)\)/g, (_, attribute: string) =>
      JSON.stringify(element.getAttribute(attribute) ?? ''),
    );
    return `${name}{${boxStyles(look)}${textStyles(look)}${read(look, DECORATION)}content:${content}}`;
  });
}
