/** Whether it is in the shadow tree of a stack, of tabs or of a tab. */
export const isKitBox = (element: Element): boolean =>
  /^nav-(stack|tabs?)$/.test((element.getRootNode() as ShadowRoot).host?.localName);
