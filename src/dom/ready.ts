let parsed: Promise<void> | undefined;

/**
 * While the page is being parsed, or its module scripts have yet to run, a promise for the end of
 * that. Destinations, guards and loaders may still be on their way until then.
 */
export function pageLoading(): Promise<void> | undefined {
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const { readyState } = document;
  const isLoading =
    readyState === 'loading' ||
    (readyState === 'interactive' && timing?.domContentLoadedEventStart === 0);
  if (!isLoading) return undefined;
  parsed ??= new Promise((resolve) => {
    for (const type of ['DOMContentLoaded', 'load']) {
      addEventListener(type, () => resolve(), { once: true });
    }
  });
  return parsed;
}
