// Things that a mark may hold, each in a cell of its own.
import { oneEvent } from '@open-wc/testing';
import { browser } from '../../support/browser/input.js';

export const picture = (fill, width = 40, height = 20) =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="${fill}"/></svg>`,
  )}`;

const svg = (content) => `<svg width="70" height="50">${content}</svg>`;
const rect = (attributes) => svg(`<rect width="60" height="40" ${attributes}/>`);
const block = (style) => `<div style="height:40px;background:teal;${style}"></div>`;

/** What the specimens refer to. It goes outside the marks. */
export const SURROUNDINGS = `
  <svg width="0" height="0" style="position:absolute"><defs>
    <linearGradient id="stops"><stop class="stop"/><stop offset="1" stop-color="blue"/></linearGradient>
    <linearGradient id="paint" href="#stops"/>
    <pattern id="dots" width="10" height="10" patternUnits="userSpaceOnUse"><rect width="5" height="5" fill="url(#paint)"/></pattern>
    <clipPath id="round"><circle cx="20" cy="20" r="20"/></clipPath>
    <mask id="half"><rect width="30" height="40" fill="white"/></mask>
    <filter id="red"><feFlood flood-color="red"/></filter>
    <marker id="tip" overflow="visible"><circle r="4" fill="red"/></marker>
    <path id="line" d="M0 40L70 10"/>
    <symbol id="icon"><rect width="20" height="20"/><rect class="tinted" x="20" width="20" height="20"/><use href="#part"/></symbol>
    <rect id="part" y="20" width="20" height="20" fill="url(#paint)"/>
  </defs></svg>
  <style>
    .cell { position: absolute; width: 80px; height: 60px; font: 14px/18px sans-serif; counter-increment: n }
    .cell :is(ol, ul, p) { margin: 0 }
    .stop { stop-color: red }
    .tinted { fill: red }
    .attribute::before { content: attr(title) " \\"" }
    .image::after { content: url("${picture('red')}") }
    .counted::before { content: counter(n) counter(n) }
    .marker ::marker { color: red; content: "■■" }
    .initial::first-letter { font-size: 40px; line-height: 1.2; float: left; color: red }
    .hint::placeholder { color: red; opacity: 1; font-weight: bold }
    .thumb { appearance: none; width: 70px }
    .thumb::-webkit-slider-thumb { appearance: none; width: 30px; height: 30px; background: red }
  </style>`;

const first = (selector, change) => (mark) => change(mark.querySelector(selector));

async function playVideo(video) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 60, height: 40 });
  const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'teal' });
  video.srcObject = canvas.captureStream();
  const drawing = setInterval(() => context.fillRect(0, 0, 60, 40), 16);
  await video.play();
  clearInterval(drawing);
}

const drawWebGl = (options) =>
  first('canvas', (canvas) => {
    const gl = canvas.getContext('webgl', options);
    gl?.clearColor(0, 0.5, 0.5, 1);
    const draw = () => {
      gl?.clear(gl.COLOR_BUFFER_BIT);
      // WebKitGTK loses a frame that it has shown whenever the canvas is given a new box.
      if (browser === 'webkit' && canvas.isConnected) requestAnimationFrame(draw);
    };
    draw();
  });

/** WebKitGTK's scrollbars come and go. */
const SCROLLBAR = browser === 'webkit' ? 'scrollbar-width:none' : '';

const CANVAS = '<canvas width="60" height="40"></canvas>';

/** By name: the markup, what to do to the mark once it is in the page, and the mark's own style. */
export const COPIED = {
  gradient: [rect('fill="url(#paint)"')],
  pattern: [rect('fill="none" stroke="url(#dots)" stroke-width="20"')],
  'clip path': [rect('clip-path="url(#round)"')],
  mask: [rect('mask="url(#half)"')],
  filter: [rect('filter="url(#red)"')],
  marker: [svg('<path d="M5 20H50" stroke="black" stroke-width="3" marker-end="url(#tip)"/>')],
  'text path': [svg('<text><textPath href="#line">Along it</textPath></text>')],
  symbol: [svg('<use href="#icon" fill="green"/>')],
  'clip path on HTML': [block('clip-path:url(#round)')],
  'foreign object': [svg('<foreignObject width="70" height="50"><b>Inside</b></foreignObject>')],
  select: [
    '<select><option>One<option>Two<option>Three</select>',
    first('select', (select) => (select.selectedIndex = 2)),
  ],
  'list box': [
    '<select multiple size="3"><option>One<option>Two<option>Three</select>',
    first('select', (select) => (select.selectedIndex = 1)),
  ],
  checkboxes: [
    '<input type="checkbox" style="accent-color:red"><input type="checkbox"><input type="radio" name="r" checked>',
    ({ children: [a, b] }) => (a.checked = b.indeterminate = true),
  ],
  fields: [
    '<input style="width:60px"><textarea rows="1" style="width:60px"></textarea>',
    ({ children: [a, b] }) => (a.value = b.value = 'Typed'),
  ],
  range: ['<input type="range" style="width:70px">', first('input', (one) => (one.value = 90))],
  gauges: ['<progress value=".7" style="width:70px"></progress><meter value=".3"></meter>'],
  buttons: ['<button>Plain</button><button style="background:gold;border:0">Gold</button>'],
  details: ['<details open><summary>Open</summary>Shown</details><details>Hidden</details>'],
  table: [
    '<table border="1" style="border-collapse:collapse"><tr><td colspan="2">Wide<td rowspan="2">T<tr><td>a<td>b</table>',
  ],
  'numbered list': ['<ol start="7" reversed><li>a<li>b<li value="40">c</ol>'],
  'list marker': ['<ul class="marker"><li>a<li>b</ul>'],
  'generated content': ['<p class="attribute image" title="Title"></p>'],
  'first letter': ['<p class="initial" style="height:56px">Once upon</p>'],
  // WebKit doesn't tell the style of a placeholder.
  placeholder: [
    `<input class="${browser === 'webkit' ? '' : 'hint'}" placeholder="Search" style="width:60px">`,
  ],
  scrolled: [
    `<div style="height:50px;overflow:auto;${SCROLLBAR}">${block('')}${block('background:red')}Text</div>`,
    first('div', (scroller) => (scroller.scrollTop = 30)),
  ],
  'shadow root': [
    '<div><b>slotted</b></div>',
    first('div', (host) => {
      host.attachShadow({ mode: 'open' }).innerHTML =
        '<slot></slot><svg width="40" height="20"><linearGradient id="own"><stop stop-color="red"/></linearGradient><rect width="40" height="20" fill="url(#own)"/></svg>';
    }),
  ],
  math: ['<math><mfrac><mn>1</mn><msqrt><mn>2</mn></msqrt></mfrac></math>'],
  'vertical text': ['<p style="writing-mode:vertical-rl;height:50px">Up and down</p>'],
  poster: [`<video poster="${picture('red')}" width="60" height="30"></video>`],
  'drawn canvas': [CANVAS, first('canvas', (one) => one.getContext('2d').fillRect(5, 5, 40, 20))],
  'kept WebGL': [CANVAS, drawWebGl({ preserveDrawingBuffer: true })],
  'sticking out': [
    block('position:relative;left:-6px;top:-6px'),
    null,
    'box-shadow:0 3px 4px #000',
  ],
  'placed from outside': [
    block('position:absolute;right:0;top:0;width:20px'),
    null,
    'margin-left:20px;height:40px',
  ],
  'turned mark': [block('border-left:10px solid red'), null, 'rotate:90deg;scale:.5'],
  'faint mark': [block(''), null, 'opacity:.4;clip-path:circle(40%)'],
  'zoomed mark': ['<p style="background:gold;line-height:1.5">Big</p>', null, 'zoom:1.5'],
};

// WebKit cuts a layer at its box, whatever its clip path allows.
if (browser === 'webkit') delete COPIED['sticking out'];

customElements.define(
  'closed-part',
  class extends HTMLElement {
    root = Object.assign(this.attachShadow({ mode: 'closed' }), { innerHTML: block('') });
  },
);

/** Those that no copy would show. */
export const UNCOPIED = {
  WebGL: [CANVAS, drawWebGl()],
  'opaque WebGL': [CANVAS, drawWebGl({ alpha: false })],
  iframe: [
    '<iframe style="width:60px;height:40px"></iframe>',
    first('iframe', (frame) => {
      frame.srcdoc = '<body style="background:teal">';
      return oneEvent(frame, 'load');
    }),
  ],
  'closed shadow root': ['<closed-part></closed-part>'],
  counter: ['<p class="counted"></p>'],
  'styled range': ['<input type="range" class="thumb">'],
  'many elements': ['<i style="float:left;width:4px;height:4px;background:teal"></i>'.repeat(200)],
};

/** Whether these can be read depends on the browser. */
export const MEDIA = {
  'offscreen canvas': [
    CANVAS,
    first('canvas', (canvas) => {
      const context = canvas.transferControlToOffscreen().getContext('2d');
      Object.assign(context, { fillStyle: 'teal' }).fillRect(0, 0, 60, 40);
    }),
  ],
  video: ['<video muted width="60" height="40"></video>', first('video', playVideo)],
};

/** The cell of the specimen at that index, with its margin. */
export const cellAt = (index) => ({
  x: (index % 8) * 96,
  y: Math.floor(index / 8) * 76,
  width: 96,
  height: 76,
});

/** Each specimen in a mark of that tag. */
export const gallery = (specimens, tag = 'matched-geometry') =>
  Object.entries(specimens)
    .map(([name, [markup, , style = '']], index) => {
      const { x, y } = cellAt(index);
      return `<div class="cell" style="left:${x + 8}px;top:${y + 8}px"><${tag} match="${name}" style="${style}">${markup}</${tag}></div>`;
    })
    .join('');

export const prepare = (specimens, parent) =>
  Promise.all(
    Object.entries(specimens).map(([name, [, change]]) =>
      change?.(parent.querySelector(`[match="${name}"]`)),
    ),
  );
