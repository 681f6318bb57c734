/** Lightest first. */
export const MODES = ['off', 'router', 'lite', 'full', 'ultra'] as const;
export type Mode = (typeof MODES)[number];

export const isMode = (value: unknown): value is Mode => MODES.includes(value as Mode);
export const atLeast = (mode: Mode, floor: Mode): boolean => MODES.indexOf(mode) >= MODES.indexOf(floor);
