import type { Box } from '../motion/geometry.js';
import type { Track } from '../motion/timeline.js';

const VISUAL_PROPERTIES = (
  'display position top right bottom left z-index float width height box-sizing margin padding ' +
  'flex flex-flow order gap grid-template-rows grid-template-columns grid-auto-flow grid-area ' +
  'place-items place-content place-self vertical-align overflow object-fit object-position ' +
  'background border-width border-style border-color border-radius box-shadow color opacity ' +
  'visibility filter clip-path mask transform transform-origin translate rotate scale appearance ' +
  'font-family font-size font-style font-weight font-variant-numeric line-height letter-spacing ' +
  'direction white-space text-wrap text-align text-overflow text-transform text-shadow ' +
  'font-variation-settings font-feature-settings font-stretch overflow-wrap outline color-scheme ' +
  'text-decoration list-style -webkit-line-clamp -webkit-box-orient fill stroke stroke-width ' +
  'stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin backdrop-filter word-break'
).split(' ');

/** Past this many elements, drawings keep only their own attributes and the rest is left out. */
const MAX_ELEMENTS = 150;

function copyStyles<T extends Element>(copy: T, style: CSSStyleDeclaration): T {
  (copy as Element as HTMLElement).style.cssText += VISUAL_PROPERTIES.map(
    (name) => `${name}:${style.getPropertyValue(name)}`,
  ).join(';');
  return copy;
}

/** A blank of the same kind. Nothing that could play or run is copied. */
function createBlank(element: Element): Element {
  if (element instanceof HTMLImageElement) {
    const src = element.currentSrc || element.src;
    return Object.assign(
      new Image(),
      src && { crossOrigin: element.crossOrigin, decoding: 'sync', src },
    );
  }
  if (element instanceof HTMLCanvasElement || element instanceof HTMLVideoElement) {
    const { videoWidth: width = element.width, videoHeight: height = element.height } =
      element as HTMLVideoElement;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    if (width && height) canvas.getContext('2d')?.drawImage(element, 0, 0);
    return canvas;
  }
  if (element.matches('svg,svg *,input,textarea,progress,meter,br'))
    return element.cloneNode() as Element;
  return document.createElement(element.localName === 'button' ? 'button' : 'div');
}

function createDefs(symbol: Element): Element {
  const defs = document.createElementNS('http://www.w3.org/2000/svg', 'defs');
  defs.append(symbol.cloneNode(true));
  return defs;
}

/**
 * A still copy of how an element looks, shadow roots included. It needs none of the page's styles,
 * so it can fly above both screens, where no scroller cuts it off. What is in it and flies `apart`
 * is left blank.
 */
export function cloneLook(
  original: Element,
  { width, height }: Box,
  apart: readonly Element[],
): HTMLElement {
  const { top } = original.getBoundingClientRect();
  let count = 0;
  const copy = (node: Node): Node[] => {
    if (!(node instanceof Element)) return [node.cloneNode()];
    count++;
    if (count > MAX_ELEMENTS) return node instanceof SVGElement ? [node.cloneNode(true)] : [];
    const style = getComputedStyle(node);
    if (style.display === 'none') return [];
    // A symbol that is defined elsewhere can't be reached from the shadow root that this goes to.
    const id = node instanceof SVGUseElement && node.href.baseVal.slice(1);
    const used = id && (node.getRootNode() as Document).getElementById(id);
    const defs = used ? [createDefs(used)] : [];
    const pseudo = (name: string): Node[] => {
      const look = getComputedStyle(node, name);
      if (!look.content.startsWith('"')) return [];
      const span = copyStyles(document.createElement('span'), look);
      span.append(look.content.split('"')[1] ?? '');
      return [span];
    };
    const children =
      node instanceof HTMLSlotElement
        ? node.assignedNodes({ flatten: true })
        : [...(node.shadowRoot ?? node).childNodes];
    const made = copyStyles(createBlank(node), style);
    const own = (made as HTMLElement).style;
    if (apart.includes(node)) own.opacity = '0';
    // A margin that collapsed through the original's top can't do so in a clone.
    if (parseFloat(style.marginTop) && node.getBoundingClientRect().top === top)
      own.marginTop = '0';
    made.append(...pseudo('::before'), ...children.flatMap(copy), ...pseudo('::after'));
    return [...defs, made];
  };
  const root = (copy(original)[0] ?? document.createElement('div')) as HTMLElement;
  root.style.cssText +=
    `position:absolute;inset:0 auto auto 0;margin:0;box-sizing:border-box;width:${width}px;` +
    `height:${height}px;opacity:1;transform:none;translate:none;scale:none;outline:0`;
  return root;
}

/** Hides an element while its clone flies. It keeps its place and can keep focus. */
export const hiddenTrack = (element: Element): Track => [element, { opacity: [0, 0] }];
