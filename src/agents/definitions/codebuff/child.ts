import { type ChildProcess, spawn } from 'node:child_process';
import { KasiError } from '../../../base/errors';
import { clip } from '../../../base/words';
import type { Json } from '../model';
import type { Module } from './modules';

const SECONDS = 5;
const MEGABYTES = 256;

/**
 * Answers each request with `{ value }` or `{ error }`. It keeps the time limit itself as well, so that it cannot spin on
 * after its parent is killed. As in Codebuff, handleSteps runs from its text, and sees nothing of its file.
 * A toolResult is a list of parts, which Codebuff's documents use as JSON text: it serves as both.
 */
const PROGRAM = `
const vm = require('node:vm');
const { dirname } = require('node:path');
let generator;
const alsoText = (parts, text) =>
  Object.defineProperties(parts, {
    toString: { value: () => text },
    includes: { value: (sought) => text.includes(sought) },
  });
const requests = {
  evaluate({ entry, modules }) {
    const loaded = new Map();
    const standIn = ({ file, code }) => {
      if (file) return require(file);
      const module = {};
      vm.compileFunction(code, ['module', 'require'])(module, require);
      return module.exports;
    };
    const load = (path) => {
      if (typeof path !== 'string') return standIn(path);
      if (!loaded.has(path)) {
        const { code, imports } = modules[path];
        const module = { exports: {} };
        const need = (name) => {
          if (Object.hasOwn(imports, name)) return load(imports[name]);
          if (require('node:module').isBuiltin(name)) return require(name);
          throw new Error('only import statements can load a file: ' + name);
        };
        loaded.set(path, module);
        const names = ['module', 'exports', 'require', '__filename', '__dirname'];
        vm.compileFunction(code, names, { filename: path })(module, module.exports, need, path, dirname(path));
      }
      return loaded.get(path).exports;
    };
    const definition = load(entry).default;
    return typeof definition?.handleSteps === 'function'
      ? { ...definition, handleSteps: String(definition.handleSteps) }
      : definition;
  },
  start({ source, context }) {
    const quiet = { log() {}, debug() {}, info() {}, warn() {}, error() {} };
    generator = vm.runInNewContext('(' + source + ')', { console: quiet })({ ...context, logger: quiet });
  },
  next: ({ result, text }) => generator.next(result && { ...result, toolResult: alsoText(result.toolResult, text) }),
};
const send = process.send.bind(process);
process.on('disconnect', () => process.exit());
process.on('message', (request) => {
  try {
    const work = () => JSON.stringify(requests[request.type](request) ?? null);
    send({ value: vm.runInNewContext('work()', { work }, { timeout: ${SECONDS * 1000} }) });
  } catch (error) {
    send({ error: String(error?.message ?? error), late: error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' });
  }
});
send({ value: 'null' });
`;

type Request =
  | { type: 'evaluate'; entry: string; modules: Record<string, Omit<Module, 'text'>> }
  | { type: 'start'; source: string; context: Json }
  | { type: 'next'; result: Json; text: string };

export type Ask = (request: Request) => Promise<Json>;

function reply(child: ChildProcess, seconds: number): Promise<Json> {
  return new Promise((resolve, reject) => {
    const late = `it ran for more than ${SECONDS} seconds`;
    const settle = (fault: string | undefined, value = 'null'): void => {
      clearTimeout(timer);
      child.off('message', onMessage).off('exit', onExit);
      if (fault === undefined) resolve(JSON.parse(value) as Json);
      else reject(new KasiError(clip(fault, 300)));
    };
    const onMessage = (message: { value?: string; error?: string; late?: boolean }): void =>
      settle(message.late ? late : message.error, message.value);
    const onExit = (): void => settle(`it ended its own process, or took more than ${MEGABYTES} MB`);
    const timer = setTimeout(() => settle(late), seconds * 1000);
    child.on('message', onMessage).on('exit', onExit);
    if (!child.connected) onExit();
  });
}

/** Runs trusted code in a process with an empty environment, which ends with `work`. It is no sandbox. */
export async function withChild<T>(
  cwd: string,
  signal: AbortSignal | undefined,
  work: (ask: Ask) => Promise<T>,
): Promise<T> {
  const child = spawn(process.execPath, [`--max-old-space-size=${MEGABYTES}`, '-e', PROGRAM], {
    cwd,
    env: {},
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    killSignal: 'SIGKILL',
    signal,
  });
  // An abort or a closed channel also ends the process, and `reply` reports that.
  child.on('error', () => undefined);
  try {
    await reply(child, SECONDS * 6);
    return await work((request) => {
      const answer = reply(child, SECONDS + 1);
      child.send(request);
      return answer;
    });
  } finally {
    child.kill('SIGKILL');
  }
}
