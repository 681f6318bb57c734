import { accessSync, constants, existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '../base/config';
import { messageOf } from '../base/errors';
import { faultsSince } from '../base/faults';
import { namesIn } from '../base/folder';
import { readJsonl } from '../base/jsonl';
import { packageNames, repairAdvice } from '../base/packages';
import { ancestors, hostHome, inCenter, inProject } from '../base/places';
import { readSource } from '../base/text';
import { count } from '../base/words';
import { describeMode } from '../modes/switch';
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
  return broken.length > 0
    ? ['fail', `missing or broken: ${broken.join(', ')}. ${repairAdvice()}`]
    : ['ok', `all ${packageNames().length} load`];
}

function config(project: string): Result {
  const { problems, mode, modeSource } = loadConfig(project);
  return problems.length > 0 ? ['fail', problems.join(' ')] : ['ok', describeMode(mode, modeSource, project)];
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
  if (!isWritable(folder))
    return [
      'fail',
      `${folder}: cannot be written. Mend its permissions, or if this shell is sandboxed, run kasi doctor outside it.`,
    ];
  const files = storePaths(project).map((path) => ({ path, ...readJsonl(path) }));
  const torn = files
    .filter((file) => file.torn > 0)
    .map((file) => `${file.path}: ${count(file.torn, 'torn line')} skipped`);
  const rows = files.reduce((sum, file) => sum + file.rows.length, 0);
  return torn.length > 0 ? ['warn', torn.join('; ')] : ['ok', `${inCenter()} (${count(rows, 'record')})`];
}

function hooks(): Result {
  const problem = selfTest();
  return problem ? ['fail', problem] : ['ok', 'routed a prompt, caught a false claim and accepted a true one'];
}

/** The original's scripts would print a second hint on every prompt. */
function original(project: string): Result {
  const settings = [
    join(hostHome(), 'settings.json'),
    ...['settings.json', 'settings.local.json'].map((name) => join(project, '.claude', name)),
  ];
  const found = settings.filter((path) => /kasi(?:dit)?-[a-z-]{1,30}\.(?:py|sh)/.test(readSource(path) ?? ''));
  return found.length > 0
    ? ['warn', `the original Kasidit's hooks are still registered. Remove them from ${found.join(' and ')}.`]
    : ['ok', 'no hook of the original Kasidit is registered'];
}

function faults(): Result {
  const recent = faultsSince(new Date(Date.now() - FAULT_DAYS * 86_400_000));
  const latest = recent.slice(-5).map(({ ts, event, message }) => `\n        ${ts} ${event}: ${message}`);
  return recent.length > 0
    ? ['warn', `${count(recent.length, 'hook fault')} in ${FAULT_DAYS} days, latest last:${latest.join('')}`]
    : ['ok', `none in ${FAULT_DAYS} days`];
}

export function examine(project: string): Check[] {
  return Object.entries({ node, packages, config, stores, hooks, original, faults }).map(([name, check]): Check => {
    try {
      const [state, detail] = check(project);
      return { name, state, detail };
    } catch (error) {
      return { name, state: 'fail', detail: messageOf(error) };
    }
  });
}
