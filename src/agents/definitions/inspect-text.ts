import { KasiError } from '../../base/errors';
import { FORMATS } from './formats';
import { type Inspection, inspect } from './inspect';
import { loadDefinition } from './load';
import { sourceOf } from './source';

/** What would be said of a file at `path` that held this text. */
export function inspectText(path: string, text: string, formatName: string, project: string): Promise<Inspection> {
  const format = FORMATS.find(({ name }) => name === formatName);
  if (!format) throw new KasiError(`${formatName}: no such format.`);
  const load = (other: string): ReturnType<typeof loadDefinition> => loadDefinition(other, project);
  return inspect(sourceOf(path, text), format, { project, root: project, memo: new Map(), load });
}
