import { resolve } from 'node:path';
import { MB, readSource, readText } from '../../base/text';
import type { Definition } from '../definitions';
import { agentsOf, stepsOf } from './outline';

const SCRIPT_LIMIT = 8 * MB;

/** A step runs this text and not the file, so every character outside its comment lines has to be right. */
export function readScript(path: string): string | undefined {
  const text = readSource(path, SCRIPT_LIMIT);
  const garbled = text?.split('\n').some((line) => line.includes('\ufffd') && !line.trimStart().startsWith('#'));
  return garbled ? readText(path, SCRIPT_LIMIT) : text;
}

function serverScript(path: string): string | undefined {
  try {
    return readSource(path, SCRIPT_LIMIT);
  } catch {
    // A server's word may name a folder or a large binary, or be no path at all.
    return undefined;
  }
}

/** The text of each file that a step or a command runs, or that a server's command names. */
export function scriptsOf(definition: Definition, cwd: string): Record<string, string> {
  const named = agentsOf(definition).flatMap((agent) =>
    (agent.servers ?? [])
      .flatMap((server) => (server.transport === 'stdio' ? [server.command, ...server.args] : []))
      .filter((word, index) => index === 0 || /\.(?:[cm]?[jt]s|py|rb|sh|php)$/.test(word))
      .map((word) => resolve(agent.cwd ?? cwd, word)),
  );
  const run = stepsOf(definition).flatMap((step) =>
    step.kind === 'code' && 'file' in step.source ? step.source.file : [],
  );
  const texts = [
    ...[...run, ...(definition.scripts ?? [])].map((path) => [path, readScript(path)]),
    ...named.map((path) => [path, serverScript(path)]),
  ];
  return Object.fromEntries(texts.filter(([, text]) => text !== undefined));
}
