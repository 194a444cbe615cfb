import { create } from '../../dom/tree.js';

export async function saveFile(response: Response): Promise<void> {
  const disposition = response.headers.get('content-disposition') ?? '';
  const encoded = /filename\*=[^']*'[^']*'([^;]+)/i.exec(disposition)?.[1];
  const plain = /filename=(?:"([^"]+)|([^;]+))/i.exec(disposition)?.slice(1).join('');
  const blob = await response.blob();
  if (blob.size === 0) return;
  const link = create('a', '');
  link.href = URL.createObjectURL(blob);
  link.download = encoded ? decodeURIComponent(encoded) : (plain ?? '');
  link.click();
  // Safari reads it later.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
