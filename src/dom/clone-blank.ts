/** Elements that draw or lay out in a way of their own. A `<div>` stands in for any other. */
const KEEPS_ITS_TAG =
  'svg,svg :not(foreignObject *),math,math *,br,wbr,ol,ul,li,table,colgroup,col,td,th,details,summary,' +
  'fieldset,legend,button,input,textarea,select,option,optgroup,progress,meter';

/** Only the browser can draw these, or the page has styled parts of them that can't be read. */
function isOpaque(element: Element, style: CSSStyleDeclaration): boolean {
  if (element.matches('iframe,embed,object,[controls]:is(audio,video)')) return true;
  if (element.matches('[type=range],progress,meter')) return style.appearance === 'none';
  // A custom element with nothing in it may have a closed shadow root.
  return element.localName.includes('-') && !element.shadowRoot && !element.hasChildNodes();
}

const SAMPLE_SIZE = 16;

function draw(source: CanvasImageSource, width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext(
    '2d',
  )!;
  context.drawImage(source, 0, 0, width, height);
  return context;
}

/** Once a WebGL or WebGPU frame is shown, it reads as clear or black, as does protected video. */
function createStill(source: HTMLCanvasElement | HTMLVideoElement): HTMLElement | undefined {
  const { videoWidth: width = source.width, videoHeight: height = source.height } =
    source as HTMLVideoElement;
  let still;
  try {
    still = draw(source, width, height).canvas;
    const sample = draw(still, SAMPLE_SIZE, SAMPLE_SIZE);
    const { data } = sample.getImageData(0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
    const hasColor = data.some((level, index) => level && index % 4 < 3);
    // A canvas with black on it has its context already, so asking for one changes nothing.
    const isDrawn =
      hasColor || (data.some(Boolean) && (source as HTMLCanvasElement).getContext('2d'));
    return isDrawn ? still : undefined;
  } catch (error) {
    // Pixels from another origin can be drawn, though not read.
    return (error as Error).name === 'SecurityError' ? still : undefined;
  }
}

const createImage = (src: string, original: Partial<HTMLImageElement>): HTMLElement => {
  const { crossOrigin, referrerPolicy = '', alt = '' } = original;
  const settings = { crossOrigin, referrerPolicy, alt, decoding: 'sync' };
  return Object.assign(new Image(), settings, src && { src });
};

/**
 * An element of the same kind and in the same state, with no children, that can't play or run.
 * Returns nothing if no such element would look the same.
 */
export function createBlank(
  element: Element,
  style: CSSStyleDeclaration,
): HTMLElement | SVGElement | undefined {
  if (isOpaque(element, style)) return undefined;
  if (element instanceof HTMLImageElement)
    return createImage(element.currentSrc || element.src, element);
  if (element instanceof HTMLVideoElement && element.poster && !element.played.length)
    return createImage(element.poster, {});
  if (element instanceof HTMLCanvasElement || element instanceof HTMLVideoElement)
    return createStill(element);
  if (!element.matches(KEEPS_ITS_TAG)) return document.createElement('div');
  const blank = element.cloneNode() as HTMLElement;
  for (const name of blank.getAttributeNames()) {
    if (/^(on|autofocus)/.test(name)) blank.removeAttribute(name);
  }
  const { selected, indeterminate } = element as HTMLOptionElement & HTMLInputElement;
  return Object.assign(blank, { selected, indeterminate });
}
