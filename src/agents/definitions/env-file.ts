import { readText } from '../../base/text';

const PROGRAM_SETTINGS = 'PATH|PATHEXT|HOME|USERPROFILE|SHELL|SHELLOPTS|COMSPEC|ENV|IFS|PS4|ZDOTDIR|TMPDIR|CLASSPATH';
const RUNTIME_PREFIXES =
  'NODE_(?!ENV$)|NPM_CONFIG_|PNPM_|YARN_|COREPACK_|BUN_|DENO_|PYTHON|PIP_|UV_|PERL|RUBY|GEM_|_?JAVA_|JDK_|DOTNET_|' +
  'BASH_|LD_|DYLD_|GCONV_|GIT_|XDG_|DOCKER_|SSL_|OPENSSL_|CLAUDE|ANTHROPIC_(?!API_KEY$)|KASIDIT_';

/** Variables that choose which code a program loads, or where its traffic goes. A project's file never sets them. */
const STEERING = new RegExp(`^(?:${PROGRAM_SETTINGS})$|^(?:${RUNTIME_PREFIXES})|(?:PROXY|_CA_BUNDLE)$`, 'i');

export const steersPrograms = (name: string): boolean => STEERING.test(name);

const ASSIGNMENT = /^\s*(?:export\s+)?(\w{1,200})\s*=\s*/;

/** The variables of a `.env` file. A quoted value may span lines, and nothing is expanded. */
export function parseEnvFile(text: string): Map<string, string> {
  const values = new Map<string, string>();
  const lineEnd = (from: number): number => (text.includes('\n', from) ? text.indexOf('\n', from) : text.length);
  for (let at = 0; at < text.length; at = lineEnd(at) + 1) {
    const line = text.slice(at, lineEnd(at));
    const [opening, name] = ASSIGNMENT.exec(line) ?? [];
    if (!opening || !name) continue;
    const rest = line.slice(opening.length);
    const start = at + opening.length + 1;
    const closing = /^["'`]/.test(rest) ? text.indexOf(rest.charAt(0), start) : -1;
    if (closing < 0) values.set(name, (rest.split('#', 1)[0] ?? '').trim());
    else {
      const quoted = text.slice(start, closing);
      values.set(name, rest.startsWith('"') ? quoted.replaceAll('\\n', '\n') : quoted);
      at = closing;
    }
  }
  return values;
}

export const readEnvFile = (path: string): Map<string, string> => parseEnvFile(readText(path) ?? '');
