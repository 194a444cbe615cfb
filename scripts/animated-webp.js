// libwebp's own animation encoder skips blocks that change only a little from frame to frame, so a
// slow fade leaves blotches behind. This one encodes all that changed, and writes the container.
import sharp from 'sharp';

const HAS_ALPHA_AND_ANIMATION = 0x12;
const OVERWRITE = 0x02;

const uint24 = (...values) =>
  Buffer.from(values.flatMap((value) => [value & 255, (value >> 8) & 255, value >> 16]));

function chunk(name, ...parts) {
  const body = Buffer.concat(parts);
  const head = Buffer.alloc(8, name);
  head.writeUInt32LE(body.length, 4);
  return Buffer.concat([head, body, Buffer.alloc(body.length % 2)]);
}

/** The box around the pixels that differ. A frame can only start at even coordinates. */
function changed(before, after, width) {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (let at = 0; at < after.length; at += 4) {
    if (before.readUInt32LE(at) === after.readUInt32LE(at)) continue;
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
    [left, top] = [Math.min(left, x & ~1), Math.min(top, y & ~1)];
    [right, bottom] = [Math.max(right, x), y];
  }
  if (left === Infinity) [left, top] = [0, 0];
  return { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** Makes a looping WebP of `{ pixels, delay, quality }` frames, whose pixels are raw RGBA. */
export async function animatedWebp(frames, { width, height }) {
  const chunks = [];
  for (const [at, { pixels, delay, quality }] of frames.entries()) {
    const previous = frames[at - 1];
    const box =
      previous?.quality >= quality
        ? changed(previous.pixels, pixels, width)
        : { left: 0, top: 0, width, height };
    const still = await sharp(pixels, { raw: { width, height, channels: 4 } })
      .extract(box)
      .webp({ quality, effort: 5, smartSubsample: true })
      .toBuffer();
    // Past the file's header, and past the extended header that a still with alpha has.
    const bitstream = still.subarray(still.toString('ascii', 12, 16) === 'VP8X' ? 30 : 12);
    const place = uint24(box.left / 2, box.top / 2, box.width - 1, box.height - 1, delay);
    chunks.push(chunk('ANMF', place, Buffer.of(OVERWRITE), bitstream));
  }
  return chunk(
    'RIFF',
    Buffer.from('WEBP'),
    chunk('VP8X', Buffer.of(HAS_ALPHA_AND_ANIMATION, 0, 0, 0), uint24(width - 1, height - 1)),
    chunk('ANIM', Buffer.alloc(6)),
    ...chunks,
  );
}
