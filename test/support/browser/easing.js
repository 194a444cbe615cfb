// In WebKit, the kit samples a curve into keyframes and drops its easing. That is kept here, so that a
// test can tell an animation's progress in every browser.
const { animate } = Element.prototype;
Element.prototype.animate = function (keyframes, options) {
  return Object.assign(animate.call(this, keyframes, options), { curve: options?.easing });
};

/** The easing that an animation was made with. */
export const curveOf = ({ curve, effect }) => curve ?? effect.getTiming().easing;

/** How far along its curve an animation is. */
export function progressOf(animation) {
  const timing = { ...animation.effect.getTiming(), easing: curveOf(animation) };
  const probe = new Animation(new KeyframeEffect(null, null, timing));
  probe.currentTime = animation.currentTime;
  return probe.effect.getComputedTiming().progress;
}
