import type { Box } from '../motion/geometry.js';
import type { Track } from '../motion/timeline.js';
import { createBlank } from './clone-blank.js';
import { copyOwnStyles, copyStyles, pseudoRules } from './clone-styles.js';

const SVG = 'http://www.w3.org/2000/svg';

/** More would delay the first frame. */
const MAX_ELEMENTS = 150;

/** What draws nothing where it stands. Definitions are copied when something refers to them. */
const LEFT_OUT = 'script,style,defs,symbol,select:not([multiple],[size]) option:not(:checked)';

/** For each clone, what can be done only once it is in the page. */
const finishingSteps = new WeakMap<Element, (() => void)[]>();

/** Copies the rendered tree of one element. */
class Copier {
  /** False once it has met something that a copy would not show. */
  isFaithful = true;
  readonly rules: string[] = [];
  readonly scrolls: (() => void)[] = [];
  readonly definitions = document.createElementNS(SVG, 'defs');
  readonly #defined = new Set<Element>();
  readonly #original: HTMLElement;
  readonly #apart: readonly Element[];
  #count = 0;

  constructor(original: Element, apart: readonly Element[]) {
    this.#original = original as HTMLElement;
    this.#apart = apart;
  }

  /** `isUsed` is for what a `<use>` draws. */
  copy(node: Node, isUsed = false): Node[] {
    if (!(node instanceof Element)) return [node.cloneNode()];
    if (!this.isFaithful || (node.matches(LEFT_OUT) && !this.#defined.has(node))) return [];
    const style = getComputedStyle(node);
    const isDrawing = node instanceof SVGElement && !!node.ownerSVGElement;
    if (style.display === 'none' && !isDrawing) return [];
    if (!isUsed) this.#count++;
    const made = this.#count <= MAX_ELEMENTS && createBlank(node, style);
    if (!made) {
      this.isFaithful = false;
      return [];
    }
    const children =
      node instanceof HTMLSlotElement
        ? node.assignedNodes({ flatten: true })
        : [...(node.shadowRoot ?? node).childNodes];
    const hasText = children.some((child) => child instanceof Text && child.data.trim());
    if (isUsed) copyOwnStyles(made as SVGElement, node);
    else copyStyles(made, style, hasText);
    if (node instanceof HTMLElement) {
      this.#copyPseudoElements(node, made, style);
      this.#copyPlace(node, made, style);
    }
    this.#copyReferences(node, style);
    made.append(...children.flatMap((child) => this.copy(child, isUsed)));
    return [made];
  }

  #copyPseudoElements(element: Element, made: Element, style: CSSStyleDeclaration): void {
    const rules = pseudoRules(element, style);
    const name = `nav-copy-${this.#count}`;
    if (rules.length > 0) made.className = name;
    this.rules.push(...rules.map((rule) => `.${name}${rule}`));
    // The value of a counter can't be read, and it may have been counted outside.
    const isNumberedOutside =
      element.matches('ol > * > li') && element.parentNode === this.#original;
    if (isNumberedOutside || rules.some((rule) => /counters?\(/.test(rule)))
      this.isFaithful = false;
  }

  /** Corrects for what is around the original, and is not around a clone. */
  #copyPlace(
    element: HTMLElement,
    made: HTMLElement | SVGElement,
    style: CSSStyleDeclaration,
  ): void {
    const original = this.#original;
    const { scrollLeft, scrollTop } = element;
    if (scrollLeft || scrollTop) this.scrolls.push(() => made.scrollTo(scrollLeft, scrollTop));
    if (/auto|scroll/.test(style.overflow)) {
      // The computed size leaves out scrollbars, which the page may also have hidden.
      const { offsetWidth, offsetHeight, clientWidth, clientHeight, clientLeft, clientTop } =
        element;
      const bars =
        offsetWidth - clientWidth + offsetHeight - clientHeight - 2 * (clientLeft + clientTop);
      made.style.cssText +=
        bars > 2
          ? `box-sizing:border-box;width:${offsetWidth}px;height:${offsetHeight}px`
          : 'scrollbar-width:none';
    }
    if (element === original) return;
    if (this.#apart.includes(element)) made.style.opacity = '0';
    const topOf = (one: Element): number => one.getBoundingClientRect().top;
    // A margin that collapsed through the original's top can't do so in a clone.
    if (parseFloat(style.marginTop) && topOf(element) === topOf(original))
      made.style.marginTop = '0';
    if (style.position === 'absolute' && element.offsetParent === original.offsetParent) {
      const left = element.offsetLeft - original.offsetLeft - original.clientLeft;
      const top = element.offsetTop - original.offsetTop - original.clientTop;
      made.style.cssText += `margin:0;inset:${top}px auto auto ${left}px`;
    }
  }

  /** An id reaches only within its own tree, so gradients, clips, masks, filters and symbols come along. */
  #copyReferences(element: Element, style: CSSStyleDeclaration): void {
    const href = (element as Partial<SVGUseElement>).href?.baseVal ?? '';
    const paints = element instanceof SVGElement && [
      style.fill,
      style.stroke,
      style.markerMid,
      style.markerStart,
      style.markerEnd,
    ];
    const urls = `url("${href}")${[paints, style.clipPath, style.filter, style.maskImage]}`;
    for (const [url, id] of urls.matchAll(/url\("#(.+?)"\)/g)) {
      const target = (element.getRootNode() as Document).getElementById(id!);
      if (!(target instanceof SVGElement) || this.#defined.has(target)) continue;
      this.#defined.add(target);
      const isUsed = element.localName === 'use' && url.includes(href);
      this.definitions.append(...this.copy(target, isUsed));
    }
  }
}

/** Lays a copy out at its original's own size, and zooms, turns and scales it to fill `box`. */
function fitInto(box: Box, copy: HTMLElement, original: Element, zoom: number): void {
  const [boxWidth, boxHeight] = [box.width / zoom, box.height / zoom];
  const { offsetWidth = boxWidth, offsetHeight = boxHeight } = original as HTMLElement;
  const { transform, rotate, opacity } = copy.style;
  const { a, b, c, d } = new DOMMatrix(transform).rotate(parseFloat(rotate) || 0);
  // offsetWidth is rounded, so a difference below a pixel is no scale.
  const isPlain = !b && Math.abs(offsetWidth - boxWidth) < 1;
  const [width, height] = isPlain ? [boxWidth, boxHeight] : [offsetWidth, offsetHeight];
  const scale = boxWidth / (width * Math.abs(a) + height * Math.abs(c));
  Object.assign(copy.style, {
    position: 'absolute',
    inset: `${(boxHeight - height) / 2}px auto auto ${(boxWidth - width) / 2}px`,
    margin: 0,
    boxSizing: 'border-box',
    width: `${width}px`,
    height: `${height}px`,
    zoom,
    outline: 0,
    transform: `scale(${scale}) matrix(${[a, b, c, d]},0,0)`,
    transformOrigin: 'center',
    translate: 'none',
    rotate: 'none',
    scale: 'none',
    // It may be hidden for a flight that this one takes over from.
    opacity: Number(opacity) || 1,
  });
}

/**
 * A still copy of how an element looks, shadow roots included. It needs none of the page's styles,
 * so it can fly above both screens, where no scroller cuts it off. What is in it and flies `apart`
 * is left blank. `zoom` is the original's CSS zoom, relative to the place that the copy goes to.
 * Returns nothing if the element holds something that can't be copied.
 */
export function cloneLook(
  original: Element,
  box: Box,
  apart: readonly Element[],
  zoom: number,
): HTMLElement | undefined {
  const copier = new Copier(original, apart);
  const [copy] = copier.copy(original) as HTMLElement[];
  if (!copy || !copier.isFaithful) return undefined;
  fitInto(box, copy, original, zoom);
  const clone = document.createElement('div');
  clone.style.cssText = `position:absolute;left:0;top:0;width:${box.width}px;height:${box.height}px`;
  // In a tree of its own, its ids, radio groups and rules don't meet those of its twin.
  const root = clone.attachShadow({ mode: 'open' });
  if (copier.definitions.hasChildNodes()) {
    const drawing = root.appendChild(document.createElementNS(SVG, 'svg'));
    drawing.append(copier.definitions);
  }
  root.append(copy);
  const steps = copier.scrolls;
  if (copier.rules.length > 0) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(copier.rules.join(''));
    const adopt = (): void => {
      root.adoptedStyleSheets = [sheet];
    };
    adopt();
    // WebKit may overlook a sheet that was adopted outside the page.
    steps.unshift(adopt);
  }
  finishingSteps.set(clone, steps);
  return clone;
}

/** Call it for each insertion, which resets what is scrolled. The clone must be in the page by the next microtask. */
export function finishClone(clone: HTMLElement): HTMLElement {
  for (const step of finishingSteps.get(clone) ?? []) queueMicrotask(step);
  return clone;
}

/** Hides an element while its clone flies. It keeps its place and can keep focus. */
export const hiddenTrack = (element: Element): Track => [element, { opacity: [0, 0] }];
