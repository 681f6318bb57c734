/** Is shown what needs trust. Only `true` grants it. */
export type TrustCallback = (shown: string) => boolean | Promise<boolean>;

export {};
