export const PLACEHOLDERS = [
  'file_path',
  'tool_name',
  'agent_name',
  'event',
  'timestamp',
  'project_root',
  'session_id',
] as const;
export type Values = Partial<Record<(typeof PLACEHOLDERS)[number], string>>;

const PLACEHOLDER = new RegExp(`\\$?\\{(${PLACEHOLDERS.join('|')})\\}`, 'y');
/** What comes before a string that another shell will parse. */
const NESTED_SHELL = /(?:\b(?:ba|z|da|k)?sh(?: +-[a-z]+)* +-[a-z]*c|\beval) +$/;
/** What comes before a string that some other language will parse. */
const INLINE_CODE =
  /(?:\b(?:node|bun|deno|python[\d.]*|perl|ruby|php)(?: +-[\w-]+)* +(?:-[a-z]*[cepr]|--eval|eval)|\b(?:awk|sed|jq)(?: +-\w+)*|\bssh(?: +[^\s'"]+)+) +$/;

export const variableOf = (placeholder: string): string => `KASIDIT_${placeholder.toUpperCase()}`;

export interface Bound {
  /** It reads each value from its environment variable, so no value is ever parsed as shell. */
  script: string;
  /** Placeholders that stand inside other code, where no quoting of ours can keep a value plain text. */
  inCode: string[];
}

function closing(command: string, open: number): number {
  const quote = command[open];
  let at = open + 1;
  while (at < command.length && command[at] !== quote) at += quote === '"' && command[at] === '\\' ? 2 : 1;
  return at;
}

const mentioned = (text: string): string[] => PLACEHOLDERS.filter((name) => text.includes(`{${name}}`));

export function bind(command: string): Bound {
  const inCode = /\beval +[^'" ]|\$\(\(|<</.test(command) ? mentioned(command) : [];
  /** The open quotes and substitutions, innermost last. */
  const open: string[] = [];
  let script = '';
  for (let at = 0; at < command.length; at++) {
    const char = command.charAt(at);
    const within = open.at(-1);
    PLACEHOLDER.lastIndex = at;
    const [whole, name] = (char === '{' || char === '$' ? PLACEHOLDER.exec(command) : null) ?? [];
    if (whole && name) {
      const reference = `\${${variableOf(name)}}`;
      script += within === '"' ? reference : within === "'" ? `'"${reference}"'` : `"${reference}"`;
      at += whole.length - 1;
      continue;
    }
    if (char === within || (char === ')' && within === '(')) open.pop();
    else if (within === "'") {
      // Nothing is special in single quotes.
    } else if (char === '\\') script += command.charAt(at++);
    else if (char === '`' || (char === '(' && (within !== '"' || command[at - 1] === '$'))) open.push(char);
    else if ((char === '"' || char === "'") && within !== '"') {
      const end = closing(command, at);
      const [before, inner] = [command.slice(Math.max(0, at - 120), at), command.slice(at + 1, end)];
      if (mentioned(inner).length > 0 && NESTED_SHELL.test(before)) {
        const nested = bind(char === '"' ? inner.replace(/\\(["\\$`])/g, '$1') : inner);
        script += `'${nested.script.replaceAll("'", "'\\''")}'`;
        // A string that goes on after its quote closes is joined to the script before that is parsed.
        inCode.push(...nested.inCode, ...(/[^\s;&|)]/.test(command.charAt(end + 1)) ? mentioned(command) : []));
        at = end;
        continue;
      }
      if (INLINE_CODE.test(before)) inCode.push(...mentioned(inner));
      if (NESTED_SHELL.test(before)) inCode.push(...mentioned(/^\S*/.exec(command.slice(end))?.[0] ?? ''));
      open.push(char);
    }
    script += command.charAt(at);
  }
  return { script, inCode };
}

/** A value that no language could read as more than text. */
export const isPlain = (value: string): boolean => /^[\w ./@+:,=\u0080-\uffff-]*$/.test(value);
