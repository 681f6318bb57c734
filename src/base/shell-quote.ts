export const singleQuoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** One word for a POSIX shell, whatever the text holds. It is quoted only where it has to be. */
export const shellWord = (text: string): string => (/^[\w./:@=-]+$/.test(text) ? text : singleQuoted(text));
