/** `queueWorker` becomes `queue Worker`. A run of capitals stays with what follows, so `OAuth` and `URLs` are whole. */
export const splitAfterLowerCase = (name: string): string => name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
