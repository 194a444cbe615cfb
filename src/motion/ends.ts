/** A progress at rest. A push goes to `UPPER`, and a pop to `LOWER`. */
export type End = 0 | 1;
export const LOWER = 0;
export const UPPER = 1;
