/** One word of a command that the user will paste, whatever the project's files called it. */
export const word = (text: string): string =>
  /^[\w./:@=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

export const pathWord = (path: string): string => word(path.startsWith('-') ? `./${path}` : path);

/** The parentheses leave the user's shell where it was. */
export const inFolder = (folder: string, command: string): string =>
  folder === '.' ? command : `(cd ${pathWord(folder)} && ${command})`;
