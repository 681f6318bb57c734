import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import type { Agent, Definition, Json, Step } from '../../../src/agents/definitions/model';
import type { Start } from '../../../src/agents/workflow/data';
import { execute } from '../../../src/agents/workflow/engine';
import type { RunEvent } from '../../../src/agents/workflow/events';
import { RunRecord } from '../../../src/agents/workflow/record';
import { DEFAULT_LIMITS, type Limits, type RunOptions } from '../../../src/agents/workflow/run';
import { scriptsOf } from '../../../src/agents/workflow/scripts';
import { Sandbox } from '../../support/sandbox';

export function useEnv(env: Record<string, string>) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** A sandbox that the imported source also takes for home. */
export function home(files: Record<string, string | Buffer> = {}) {
  const box = new Sandbox(files);
  useEnv({ KASIDIT_CENTER: box.center, CLAUDE_CONFIG_DIR: box.path('../home/.claude'), CLAUDECODE: '' });
  return box;
}

export const agent = (name: string, more: Partial<Agent> = {}): Agent => ({
  name,
  description: `About ${name}`,
  prompt: [`You are ${name}.`],
  tools: [],
  ...more,
});

export const flow = (box: Sandbox, steps: Step[], more: Partial<Definition> = {}): Definition => ({
  format: 'test',
  path: box.path('flow.md'),
  name: 'flow',
  description: '',
  agents: {},
  flow: { steps },
  unsupported: [],
  ...more,
});

export const value = (id: string, literal: Json, more: object = {}): Step => ({
  id,
  kind: 'value',
  value: { literal },
  ...more,
});

export const code =
  (language: 'bash' | 'python') =>
  (id: string, inline: string, more: object = {}): Step => ({
    id,
    kind: 'code',
    language,
    source: { inline },
    ...more,
  });
export const sh = code('bash');

export interface Settings extends Partial<Start> {
  limits?: Partial<Limits>;
  answers?: string[];
  approve?: RunOptions['approve'];
  resume?: string;
  signal?: AbortSignal;
  report?: (event: RunEvent) => void;
}

export function run(box: Sandbox, what: Step[] | Definition, settings: Settings = {}) {
  const definition = Array.isArray(what) ? flow(box, what) : what;
  const { limits, answers = [], approve, resume, signal, report = () => {}, ...start } = settings;
  const record = resume
    ? RunRecord.open(resume)
    : RunRecord.create(definition.path, box.project, { input: null, slots: {}, ...start });
  return execute(definition, record, scriptsOf(definition, box.project), {
    project: box.project,
    limits: { ...DEFAULT_LIMITS, ...limits },
    signal,
    report,
    approve,
    answer: async () => answers.shift(),
  });
}

/** Gives the address of a server on loopback that lasts as long as the test. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
