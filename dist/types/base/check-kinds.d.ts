export type CheckKind = (typeof CHECK_KINDS)[number];

export declare const CHECK_KINDS: readonly ['test', 'build', 'lint', 'types'];
export {};
