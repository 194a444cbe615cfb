// The kit's other motions, each between the usual two screens.
import 'nav-stack-elements';
import { followStack, screen, settings } from './screen.js';

const box = (tag, style) => `<${tag} match="card" style="${style}">Kyoto</${tag}>`;
const zoomFrom = (style) => ({
  attributes: 'transition="zoom"',
  lower: box('matched-source', style),
});
const pair = (lower, upper) => ({
  lower: box('matched-geometry', `background:#fc0;${lower}`),
  upper: box('matched-geometry', `background:#fc0;${upper}`),
});
const card = 'width:160px;height:120px;border-radius:16px';

const MOTIONS = {
  slide: {},
  zoom: zoomFrom(card),
  'zoom from a square': zoomFrom('width:130px;height:130px'),
  'zoom from a circle': zoomFrom('width:48px;height:48px;border-radius:50%'),
  'zoom from a pill': zoomFrom('width:120px;height:40px;border-radius:99px'),
  'zoom into a sheet': { ...zoomFrom(card), attributes: 'transition="zoom" presentation="sheet"' },
  sheet: { attributes: 'presentation="sheet"' },
  drawer: { attributes: 'presentation="drawer"' },
  pair: pair(card, 'height:300px'),
  'pair of circles': pair(
    ...[48, 200].map((size) => `width:${size}px;height:${size}px;border-radius:50%`),
  ),
  'pair with a shadow': pair(`${card};box-shadow:0 4px 16px #0008`, 'height:300px'),
  bar: { lower: '<nav-bar display="large"></nav-bar>', upper: '<nav-bar></nav-bar>' },
};

const { attributes = '', lower = '', upper = '' } = MOTIONS[settings.motion];
document.body.innerHTML = `
  <nav-stack engine="${settings.engine ?? 'auto'}" style="height: 100%">
    <nav-screen heading="Trips">${lower}${screen(true, '')}</nav-screen>
    <nav-destination name="stops" heading="Stops" source="card" ${attributes}>
      <template>${upper}${screen(false, '')}</template>
    </nav-destination>
  </nav-stack>`;

followStack();
