import type * as Sheets from '../sheets/index.js';
import type * as Sync from '../sync/index.js';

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
  sheets: () => import('../sheets/index.js'),
  sync: () => import('../sync/index.js'),
};

export async function load<Name extends keyof Features>(name: Name): Promise<void> {
  features[name] ??= await imports[name]();
}
