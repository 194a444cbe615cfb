/** The most that is read of an answer. The longest page of Python's manual is an eighth of it. */
const MAX_BYTES = 20_000_000;

const CHARSET = /charset\s*=\s*["']?([\w:.-]+)/i;

/** A `Blob` would do it by way of another process, some milliseconds later. */
function join(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Nothing, if it is past the limit. */
export async function readBody({ body }: Response): Promise<Uint8Array | undefined> {
  const reader = body!.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= MAX_BYTES;) {
    const { value } = await reader.read();
    if (!value) return join(chunks, size);
    chunks.push(value);
    size += value.length;
  }
  void reader.cancel();
  return undefined;
}

/** By the byte order mark, the header or the `<meta>`, or else as the present document is encoded. */
export function decoderFor(bytes: Uint8Array, contentType: string): TextDecoder {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const byMark = ['utf-8', 'utf-16be', 'utf-16le'][
    ['\xef\xbb', '\xfe\xff', '\xff\xfe'].indexOf(start.slice(0, 2))
  ];
  const meta = start.match(/<meta[^>]+charset[^>]+/i)?.[0] ?? '';
  for (const label of [byMark, ...[contentType, meta].map((text) => text.match(CHARSET)?.[1])]) {
    try {
      if (label) return new TextDecoder(label);
    } catch {
      // The browser passes over a name that it doesn't know.
    }
  }
  return new TextDecoder(document.characterSet);
}
