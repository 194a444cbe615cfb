/** An image that has loaded. */
export interface Preview {
  readonly src: string;
  readonly ratio: number;
}

const waiting = new WeakSet<Element>();

/** Whether a mark holds an image that has yet to load, and has no size until then. */
export function awaitsSize(mark: Element): boolean {
  const image = mark.querySelector('img');
  return !!image && !image.complete && !image.offsetHeight;
}

export function previewIn(mark: Element): Preview | undefined {
  const image = mark.querySelector('img');
  if (!image?.naturalWidth) return undefined;
  return { src: image.currentSrc, ratio: image.naturalWidth / image.naturalHeight };
}

/**
 * Until the image in `mark` has loaded, it shows its twin's, and takes that one's aspect ratio if it
 * has none. An animation does this, so that its own styles are untouched.
 */
export function showPreview(mark: Element, findPreview: () => Preview | undefined): void {
  const image = mark.querySelector('img');
  const preview = image && !image.complete && !waiting.has(image) && findPreview();
  if (!preview) return;
  const { aspectRatio, objectFit, objectPosition } = getComputedStyle(image);
  const look = {
    aspectRatio: aspectRatio === 'auto' ? `auto ${preview.ratio}` : aspectRatio,
    background: `url(${JSON.stringify(preview.src)}) ${objectPosition} / ${objectFit === 'contain' ? objectFit : 'cover'} no-repeat`,
  };
  const animation = image.animate([look, look], { fill: 'both' });
  waiting.add(image);
  const end = (): void => {
    animation.cancel();
    waiting.delete(image);
  };
  for (const type of ['load', 'error']) image.addEventListener(type, end, { once: true });
}
