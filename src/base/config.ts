import { CHECK_KINDS, type CheckKind, isCheckKind } from './check-kinds';
import { KasiError, messageOf } from './errors';
import { asNumber, asObject, isObject, type Json, parseObject } from './json';
import { strictJson } from './loose-json';
import { isMode, MODES, type Mode } from './mode';
import { inCenter, inProject } from './places';
import { providerProblems } from './providers';
import { readText } from './text';
import { confined, writeAtomic } from './write';

export interface Keyword {
  phrase: string;
  kind: string;
  mode?: Mode;
  weight?: number;
}

export interface Config {
  mode: Mode;
  modeSource: 'project' | 'center' | 'default';
  /** `warn` tells the user about an unsupported claim without sending the model back. */
  verify: 'send-back' | 'warn';
  /** `off` hides the line after each turn. */
  receipt: 'on' | 'off';
  /** `off` hides kasidit-live's band above the prompt. */
  band: 'on' | 'off';
  log: boolean;
  keywords: Keyword[];
  /** The user's own check commands, each with what it checks. */
  checks: Record<string, CheckKind[]>;
  /** What was ignored, and why. A bad setting never takes the good ones with it. */
  problems: string[];
  /** What the project's file decided that the user would not expect. */
  surprises: string[];
}

const MAX_KEYWORDS = 1000;
const MAX_CHECKS = 100;
const USERS_TO_LOOSEN: [key: string, strict: unknown, loose: unknown][] = [
  ['log', false, true],
  ['verify', 'send-back', 'warn'],
  ['receipt', 'on', 'off'],
  ['band', 'on', 'off'],
];

export const configPath = (scope: 'project' | 'center', project: string): string =>
  scope === 'project' ? inProject(project, 'config.json') : inCenter('config.json');

export function readSettings(path: string): Json {
  const text = readText(path);
  if (!text?.trim()) return {};
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const cure = parseObject(strictJson(text)) ? 'Remove its comments and trailing commas' : 'Mend or delete it';
    throw new KasiError(`${path}: not valid JSON (${messageOf(error).replace(/\s+/g, ' ')}). ${cure}.`);
  }
  if (!isObject(value)) throw new KasiError(`${path}: must hold an object, such as {"mode": "lite"}.`);
  return value;
}

export const isKindName = (name: unknown): name is string =>
  typeof name === 'string' && /^[a-z][a-z0-9-]{0,39}$/.test(name);

/** `"k6": "perf"`, `"k6": ["perf", "full"]` or `"k6": {"kind": "perf", "mode": "full", "weight": 5}`. */
function keywordOf(phrase: string, value: unknown): Keyword | undefined {
  const [kind, mode] = Array.isArray(value) ? value : isObject(value) ? [value.kind, value.mode] : [value];
  if (!phrase.trim() || !isKindName(kind)) return undefined;
  if (mode !== undefined && !isMode(mode)) return undefined;
  return { phrase, kind, mode, weight: asNumber(asObject(value).weight) };
}

function applyKeywords(config: Config, value: unknown, refuse: (problem: string) => void): void {
  const entries = Object.entries(asObject(value));
  if (!isObject(value) || entries.length > MAX_KEYWORDS) {
    refuse(`"keywords" must be an object of at most ${MAX_KEYWORDS} phrases, such as {"k6": "perf"}`);
    return;
  }
  config.keywords = config.keywords.filter(({ phrase }) => !Object.hasOwn(value, phrase));
  for (const [phrase, meaning] of entries) {
    const keyword = keywordOf(phrase, meaning);
    if (keyword) config.keywords.push(keyword);
    else refuse(`keyword ${JSON.stringify(phrase)} needs a kind in lower case, and a valid mode if it has one`);
  }
}

/** `"./bin/ci": ["test", "lint"]` or `"./bin/ci": "test"`. */
function applyChecks(config: Config, value: unknown, refuse: (problem: string) => void): void {
  const entries = Object.entries(asObject(value));
  if (!isObject(value) || entries.length > MAX_CHECKS) {
    refuse(`"checks" must be an object of at most ${MAX_CHECKS} commands, such as {"./bin/ci": ["test", "lint"]}`);
    return;
  }
  for (const [command, meaning] of entries) {
    const kinds: unknown[] = [meaning].flat();
    const name = `check ${JSON.stringify(command)}`;
    if (!command.trim() || /[|&;<>"'`$]/.test(command)) refuse(`${name} must be one command, in plain words`);
    else if (kinds.length > 0 && kinds.every(isCheckKind)) config.checks[command] = [...new Set(kinds)];
    else refuse(`${name} needs one or more of ${CHECK_KINDS.join(', ')}`);
  }
}

/** A project's file may have come with a clone, so it loosens nothing that the user chose in the center. */
function withinUsersChoice(config: Config, settings: Json, users: Json, path: string): Json {
  const allowed = { ...settings };
  for (const [key, strict, loose] of USERS_TO_LOOSEN) {
    if (users[key] !== strict || settings[key] !== loose) continue;
    config.problems.push(
      `${path}: "${key}": ${JSON.stringify(loose)}, since only your own settings, in the center, may allow it.`,
    );
    allowed[key] = undefined;
  }
  if (allowed.log === true && users.log !== true && !process.env.KASIDIT_LOG_ENABLED)
    config.surprises.push(
      `${path} turns the prompt log on. To refuse, set "log": false in ${inCenter('config.json')}.`,
    );
  const switchesKasidit =
    isMode(users.mode) && isMode(settings.mode) && (users.mode === 'off') !== (settings.mode === 'off');
  if (switchesKasidit) config.surprises.push(`${path} sets the mode ${settings.mode}, where you chose ${users.mode}.`);
  return allowed;
}

function apply(config: Config, scope: 'project' | 'center', path: string, settings: Json): void {
  const { mode, verify, receipt, band, log, keywords } = settings;
  const refuse = (problem: string): void => void config.problems.push(`${path}: ${problem}.`);
  if (isMode(mode)) Object.assign(config, { mode, modeSource: scope });
  else if (mode !== undefined) refuse(`"mode" must be one of ${MODES.join(', ')}`);
  if (verify === 'warn' || verify === 'send-back') config.verify = verify;
  else if (verify !== undefined) refuse('"verify" must be "send-back" or "warn"');
  if (receipt === 'on' || receipt === 'off') config.receipt = receipt;
  else if (receipt !== undefined) refuse('"receipt" must be "on" or "off"');
  if (band === 'on' || band === 'off') config.band = band;
  else if (band !== undefined) refuse('"band" must be "on" or "off"');
  if (typeof log === 'boolean') config.log = log;
  else if (log !== undefined) refuse('"log" must be true or false');
  if (keywords !== undefined) applyKeywords(config, keywords, refuse);
  if (settings.checks !== undefined) applyChecks(config, settings.checks, refuse);
  providerProblems(settings.providers, scope).forEach(refuse);
}

/** The project's settings over the center's over the defaults. */
export function loadConfig(project: string): Config {
  const config: Config = {
    mode: 'router',
    modeSource: 'default',
    verify: 'send-back',
    receipt: 'on',
    band: 'on',
    log: false,
    keywords: [],
    checks: {},
    problems: [],
    surprises: [],
  };
  let users: Json = {};
  for (const scope of ['center', 'project'] as const) {
    try {
      const path = configPath(scope, project);
      const settings = readSettings(path);
      if (scope === 'center') users = settings;
      apply(config, scope, path, scope === 'center' ? settings : withinUsersChoice(config, settings, users, path));
    } catch (error) {
      config.problems.push(messageOf(error));
      // The user's choice cannot be known, and a log is not kept on a guess.
      if (scope === 'center') users = { log: false };
    }
  }
  const logSwitch = process.env.KASIDIT_LOG_ENABLED;
  if (logSwitch) config.log = logSwitch === '1' || logSwitch === 'true';
  return config;
}

/** Keeps every other setting. A file that cannot be read is left as it is. */
export function saveSettings(scope: 'project' | 'center', project: string, settings: Json): void {
  const path = scope === 'project' ? confined(project, configPath(scope, project)) : configPath(scope, project);
  writeAtomic(path, `${JSON.stringify({ ...readSettings(path), ...settings }, null, 2)}\n`);
}
