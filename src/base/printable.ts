/** One row. Names and code come from the project, and must not move the cursor or forge another row. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');

/** The same for a text whose line ends and tabs are its own. */
export const printableLines = (text: string): string => text.replace(/[^\n\t]+/g, printable);

/** Text from the project as a Markdown code span on one line. */
export const codeSpan = (text: string): string => `\`${printable(text).replaceAll('`', '\ufffd')}\``;
