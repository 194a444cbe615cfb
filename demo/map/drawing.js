// The town, as SVG. Its colours are in map.css.
import { html, svg } from 'lit';

const SIZE = { width: 2000, height: 1700 };

const COAST = `M1330-20C1300 120 1220 200 1250 320S1470 470 1440 570 1260 590 1160 590 1020 640 1010 730
  1040 860 960 980 900 1160 780 1280 700 1560 760 1720`;
const LAND = `${COAST}H-20V-20Z`;
const ISLANDS = `M1270 900C1300 840 1400 860 1430 920S1400 1030 1330 1020 1240 960 1270 900Z
  M1560 1130C1590 1100 1650 1120 1640 1160S1530 1180 1560 1130Z`;
const RIVER = 'M-20 560C140 520 260 660 420 640S640 580 760 630 920 710 1030 700';
const PARKS = `M500 370Q520 330 580 330L700 350Q740 360 735 410L720 500Q712 535 670 535L530 520Q490 510 492 470Z
  M990 270Q1060 220 1130 270T1130 390Q1050 420 1000 380T990 270Z
  M1290 470Q1370 450 1420 520T1370 575 1280 540 1290 470Z
  M-20-20H520C480 120 330 130 280 260S100 420-20 400Z
  M-20 1000C160 940 330 1040 400 1180S420 1520 300 1720H-20Z
  M560 880L690 860 710 970 580 995Z`;
const ROADS = `M900-20C880 160 940 300 910 440S900 640 880 760 840 1000 740 1140 600 1480 640 1720
  M-20 800C200 820 420 760 600 790S780 830 868 820
  M300-20C380 160 520 250 700 270S860 300 920 330
  M912 430C1040 470 1160 470 1270 500
  M440 215C400 420 470 640 450 780S520 1200 690 1240`;
const PIERS = 'M1085 600l14 62M1135 588l8 66M1010 770l70 10';
const FERRY = 'M1050 690C1160 720 1200 820 1275 900';

const LABELS = [
  ['Old Town', 1060, 520, 'district'],
  ['Ropewalk', 640, 730, 'district'],
  ['Northfield', 730, 170, 'district'],
  ['Saltings', 600, 1110, 'district'],
  ['Hanger Wood', 190, 150, 'district'],
  ['Alder Bay', 1270, 730, 'sea'],
  ['The Sound', 1640, 420, 'sea'],
];

const label = ([text, x, y, kind]) => svg`<text class=${kind} x=${x} y=${y}>${text}</text>`;

export const drawing = html`
  <svg width=${SIZE.width} height=${SIZE.height} aria-hidden="true">
    <defs>
      <pattern
        id="streets"
        width="210"
        height="180"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(-9)"
      >
        <path class="street" d="M0 20H210M0 80H150M70 135H210M20 0V180M70 20V180M150 0V135" />
      </pattern>
      <clipPath id="land"><path d=${LAND} /></clipPath>
    </defs>
    <path class="shallows" d="${COAST}${ISLANDS}" />
    <path class="land" d=${LAND} />
    <path fill="url(#streets)" d=${LAND} />
    <path class="park" d="${PARKS}${ISLANDS}" />
    <path class="sand" d="${COAST}" clip-path="url(#land)" />
    <ellipse class="pond" cx="670" cy="385" rx="36" ry="20" />
    <path class="river" d=${RIVER} />
    <path class="pier" d=${PIERS} />
    <path class="ferry" d=${FERRY} />
    <path class="kerb" d=${ROADS} />
    <path class="road" d=${ROADS} />
    ${LABELS.map(label)}
  </svg>
`;
