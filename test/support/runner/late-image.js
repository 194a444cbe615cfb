const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"><rect width="90" height="90" fill="blue"/></svg>';

const waiting = [];

/** Holds each request for `/late-image` until there is one for `/late-image/answer`. */
export async function lateImage(context, next) {
  if (context.path === '/late-image') await new Promise((resolve) => waiting.push(resolve));
  else if (context.path === '/late-image/answer') for (const go of waiting.splice(0)) go();
  else return next();
  context.type = 'image/svg+xml';
  context.body = SQUARE;
}
