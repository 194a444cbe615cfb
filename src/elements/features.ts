import type * as Sheets from '../features/sheets/sheet.js';
import type * as Sync from '../features/sync/session.js';

interface Features {
  sheets: typeof Sheets;
  sync: typeof Sync;
}

/**
 * Code that a stack needs only if the markup asks for it. The main entry fills this in; a page that
 * imports single tags fetches each part when it is first wanted.
 */
export const features: Partial<Features> = {};

const imports: { [Name in keyof Features]: () => Promise<Features[Name]> } = {
  sheets: () => import('../features/sheets/sheet.js'),
  sync: () => import('../features/sync/session.js'),
};

export async function load<Name extends keyof Features>(name: Name): Promise<void> {
  features[name] ??= await imports[name]();
}
