/** A progress at rest. A push goes to `UPPER`, and a pop to `LOWER`. */
export type End = 0 | 1;
export const LOWER = 0;
export const UPPER = 1;

/** By default, to between the two ends. */
export const clamp = (value: number, least = 0, most = 1): number =>
  Math.min(Math.max(value, least), most);
