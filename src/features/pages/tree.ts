/** All that matches, also in open shadow roots. */
export function selectAll<Found extends Element>(root: ParentNode, selector: string): Found[] {
  const found = [...root.querySelectorAll<Found>(selector)];
  for (const { shadowRoot } of root.querySelectorAll('*'))
    if (shadowRoot) found.push(...selectAll<Found>(shadowRoot, selector));
  return found;
}

/** Whether it is a style sheet that is fetched as it is connected. */
export const isFetchedSheet = (sheet: Element): boolean =>
  sheet.matches('[href]:not([href=""],[rel~=alternate],[disabled])');

/** Resolves once an element that has just been connected has what it loads, or has failed to get it. */
export const whenLoaded = (element: Element): Promise<Event> =>
  new Promise((resolve) => {
    for (const type of ['load', 'error']) element.addEventListener(type, resolve);
  });
