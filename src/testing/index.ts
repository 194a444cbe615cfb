import { repairBrokenApis } from './broken-apis.js';
import { hideCoveredContent } from './covered-content.js';
import { exposeLinkRoles } from './link-roles.js';
import { addMissingApis } from './missing-apis.js';
import { turnOffTransitions } from './no-transitions.js';
import { routeEventsThroughSlots } from './slots.js';
import { stopWorkAtTeardown } from './teardown.js';

export { settled } from './settled.js';

// A test may have set another user agent. Every browser has `part`.
const isSimulatedDom =
  typeof document !== 'undefined' &&
  (/jsdom|HappyDOM/.test(navigator.userAgent) || !('part' in Element.prototype));

if (isSimulatedDom) {
  addMissingApis();
  repairBrokenApis();
  routeEventsThroughSlots();
  turnOffTransitions();
  hideCoveredContent();
  void stopWorkAtTeardown();
  void exposeLinkRoles();
}
