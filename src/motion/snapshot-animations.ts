/** Whether any pseudo-element of the view transition on `owner` is animated. */
export const animatesSnapshots = (owner: Element): boolean =>
  owner.getAnimations({ subtree: true }).some((animation) => {
    const { target, pseudoElement } = animation.effect as KeyframeEffect;
    return target === owner && pseudoElement?.startsWith('::view-transition');
  });
