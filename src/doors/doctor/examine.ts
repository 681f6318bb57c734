import { accessSync, constants, existsSync } from 'node:fs';
import { loadConfig, readSettings } from '../../base/config';
import { messageOf } from '../../base/errors';
import { faultsSince } from '../../base/faults';
import { findProgram } from '../../base/find-program';
import { namesIn } from '../../base/folder';
import { readJsonl } from '../../base/jsonl';
import { packageNames, repairAdvice } from '../../base/packages';
import { ancestors, inCenter, inProject } from '../../base/places';
import { unsetKeys } from '../../base/providers';
import { inSandbox } from '../../base/sandbox';
import { readSource } from '../../base/text';
import { count, timestamp } from '../../base/words';
import { settingsFiles } from '../../record/host/hook-switch';
import { installedPlugins } from '../../record/host/installed-plugins';
import { hostVersionOf, OLDEST_HOST, runningHostVersion, tooOldFor } from '../../record/host/version';
import type { Session } from '../../record/journal/session';
import { describeMode } from '../../steer/modes/switch';
import { builtInSqlite } from '../../tools/knowledge/search/built-in-sqlite';
import { SQLITE_PACKAGE } from '../../tools/knowledge/search/driver';
import { hooksHaveFired, lastRecorded, whyHooksAreOff } from './firing';
import { brokenPackages } from './packages';
import { selfTest } from './self-test';

export interface Check {
  name: string;
  state: 'ok' | 'warn' | 'fail';
  detail: string;
}

type Result = [state: Check['state'], detail: string];

const FAULT_DAYS = 7;

function node(): Result {
  return Number.parseInt(process.versions.node, 10) >= 20
    ? ['ok', process.version]
    : ['fail', `${process.version} is too old. Install Node 20 or later.`];
}

function packages(): Result {
  const broken = brokenPackages();
  if (broken.length === 0) return ['ok', `all ${packageNames().length} load`];
  return broken.every((name) => name === SQLITE_PACKAGE) && builtInSqlite()
    ? ['warn', `${SQLITE_PACKAGE} does not load. Nothing is lost: search uses Node's own SQLite.`]
    : ['fail', `missing or broken: ${broken.join(', ')}. ${repairAdvice()}`];
}

/** Hooks run in the session's Claude Code, and workflows in the one on the PATH. */
function host(): Result {
  const onPath = hostVersionOf(findProgram('claude'));
  const version = runningHostVersion() ?? onPath;
  if (!version)
    return [
      'warn',
      `no claude on the PATH gave its version. Kasidit needs Claude Code ${OLDEST_HOST.claims} or later.`,
    ];
  const forClaims = tooOldFor('claims', version);
  if (forClaims) return ['fail', forClaims];
  const forWorkflows = tooOldFor('workflows', onPath);
  return forWorkflows ? ['warn', forWorkflows] : ['ok', `Claude Code ${version}`];
}

function config(project: string): Result {
  const { problems, mode, modeSource } = loadConfig(project);
  if (problems.length > 0) return ['fail', problems.join(' ')];
  const unset = unsetKeys(readSettings(inCenter('config.json')).providers, process.env);
  return unset.length > 0 ? ['warn', unset.join(' ')] : ['ok', describeMode(mode, modeSource, project)];
}

function storePaths(project: string): string[] {
  const shared = namesIn(inCenter()).filter((name) => name.endsWith('.jsonl'));
  return [...shared.map((name) => inCenter(name)), inProject(project, 'rules.jsonl')];
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function stores(project: string): Result {
  const folder = ancestors(inCenter('journals')).find(existsSync) ?? inCenter();
  const writable = isWritable(folder);
  if (!writable && !inSandbox())
    return ['fail', `${folder}: cannot be written. Mend its permissions, or set KASIDIT_CENTER to another folder.`];
  const files = storePaths(project).map((path) => ({ path, ...readJsonl(path) }));
  const torn = files
    .filter((file) => file.torn > 0)
    .map((file) => `${file.path}: ${count(file.torn, 'torn line')} skipped`);
  const rows = files.reduce((sum, file) => sum + file.rows.length, 0);
  const reach = writable ? '' : ", read-only in Claude Code's sandbox, which does not bind hooks";
  return torn.length > 0 ? ['warn', torn.join('; ')] : ['ok', `${inCenter()} (${count(rows, 'record')})${reach}`];
}

function hooks(): Result {
  const problem = selfTest();
  return problem ? ['fail', problem] : ['ok', 'routed a prompt, caught a false claim and accepted a true one'];
}

/** The self-test shows that the hooks work. This shows that Claude Code calls them. */
function firing(project: string, session: Session | undefined): Result {
  const off = whyHooksAreOff(project, session);
  if (off) return ['fail', off];
  if (session && hooksHaveFired(session)) return ['ok', 'hooks have recorded this session'];
  const last = lastRecorded();
  return last
    ? ['ok', `a session was last recorded at ${timestamp(last)}. For a live check, run kasi doctor inside Claude Code.`]
    : ['warn', 'no session is on record yet. Run kasi doctor inside Claude Code to see that its hooks fire.'];
}

/** The original's scripts would print a second hint on every prompt. */
function original(project: string): Result {
  const found = settingsFiles(project).filter((path) =>
    /kasi(?:dit)?-[a-z-]{1,30}\.(?:py|sh)/.test(readSource(path) ?? ''),
  );
  return found.length > 0
    ? ['warn', `the original Kasidit's hooks are still registered. Remove them from ${found.join(' and ')}.`]
    : ['ok', 'no hook of the original Kasidit is registered'];
}

/** An update brings no new dependency, and only Kasidit's own marketplace is known to have the companion. */
function live(): Result {
  const installed = installedPlugins();
  if (installed.some((id) => id.startsWith('kasidit-live@'))) return ['ok', 'kasidit-live is installed'];
  return installed.includes('kasidit@kasidit')
    ? [
        'warn',
        'kasidit-live, which makes tool calls faster, is not installed. Run: claude plugin install kasidit-live@kasidit',
      ]
    : ['ok', 'kasidit-live is optional, and no marketplace has installed it'];
}

function faults(): Result {
  const recent = faultsSince(new Date(Date.now() - FAULT_DAYS * 86_400_000));
  const latest = recent.slice(-5).map(({ ts, event, message }) => `\n        ${ts} ${event}: ${message}`);
  return recent.length > 0
    ? ['warn', `${count(recent.length, 'hook fault')} in ${FAULT_DAYS} days, latest last:${latest.join('')}`]
    : ['ok', `none in ${FAULT_DAYS} days`];
}

/** The session is opened within its check, so that a damaged journal is a finding too. */
export function examine(project: string, session: () => Session | undefined = () => undefined): Check[] {
  const checks = {
    node,
    packages,
    config,
    stores,
    hooks,
    original,
    faults,
    host,
    firing: () => firing(project, session()),
    live,
  };
  return Object.entries(checks).map(([name, check]): Check => {
    try {
      const [state, detail] = check(project);
      return { name, state, detail };
    } catch (error) {
      return { name, state: 'fail', detail: messageOf(error) };
    }
  });
}
