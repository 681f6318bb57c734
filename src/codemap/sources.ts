import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../base/errors';
import { isVendoredOrGenerated } from '../base/files';
import { pause } from '../base/lock';
import { MB, readSource } from '../base/text';
import type { Language } from './languages';
import type { Summary } from './summary';

const MAX_SOURCE = MB;
/** A file's times come from a clock that ticks this slowly, at worst. */
const TICK_MS = 20;
const SETTINGS = /\.json$|(?:^|\/)(?:go\.mod|composer\.lock)$/;

export const isSettings = (path: string): boolean =>
  SETTINGS.test(path) && !isVendoredOrGenerated(path.replace(/\.lock$/, ''));

/** A text for each file that changes whenever the file does, even if its modification time is put back. */
export function stampsOf(root: string, paths: string[]): string[] {
  let newest = 0;
  const stamps = paths.map((path) => {
    const stat = lstatSync(join(root, path), { throwIfNoEntry: false });
    newest = Math.max(newest, stat?.ctimeMs ?? 0);
    return `${stat?.size} ${stat?.mtimeMs} ${stat?.ctimeMs} ${stat?.ino}`;
  });
  // A second write within the tick would leave the stamp as it is, so nothing is read until the tick is over.
  if (Math.abs(Date.now() - newest) < TICK_MS) pause(TICK_MS);
  return stamps;
}

export function readSettings(root: string, path: string): string | undefined {
  try {
    return readSource(join(root, path));
  } catch {
    return undefined;
  }
}

/** The summary of a file, or the reason why there is none. */
export async function readSummary(root: string, path: string, language: Language): Promise<Summary | string> {
  let text: string | undefined;
  try {
    text = readSource(join(root, path), MAX_SOURCE);
  } catch (error) {
    return messageOf(error).replace(`${join(root, path)}: `, '');
  }
  if (text === undefined) return 'removed while it was being read.';
  if (text.slice(0, 8000).includes('\0')) return 'not text.';
  if (text.length > 20_000 && text.length / text.split('\n').length > 1000) return 'minified.';
  const { summarise } = await import('./extract/summarise');
  return (await summarise(path, language, text)) ?? 'took too long to parse.';
}
