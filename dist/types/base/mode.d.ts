export type Mode = (typeof MODES)[number];

/** Lightest first. */
export declare const MODES: readonly ['off', 'router', 'lite', 'full', 'ultra'];
export {};
