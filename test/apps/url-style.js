// A test chooses where a router keeps its URLs by the one that it opens.
export const isInHash = location.hash.startsWith('#/');
export const basename = location.pathname.startsWith('/base') ? '/base' : undefined;
