export const clamp = (value: number, low = 0, high = 1): number =>
  Math.min(Math.max(value, low), high);
