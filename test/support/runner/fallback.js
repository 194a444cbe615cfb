/** Serves the test site at every path beneath it, as the host of a single-page app does. */
export function siteFallback(context, next) {
  if (/^\/test\/browser\/history\/site([/?]|$)/.test(context.url))
    context.url = '/test/browser/history/site.html';
  return next();
}
