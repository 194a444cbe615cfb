/** Serves the source and its dependencies again under /copy/, where they are other modules. */
export function secondCopy(context, next) {
  context.url = context.url.replace(/^\/copy\//, '/');
  return next();
}
