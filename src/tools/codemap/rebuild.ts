import { basename } from 'node:path';
import { Settings } from '../../project/imports/settings';
import { componentKind, sourceLanguage } from '../../project/syntax/languages';
import type { Cache } from './cache';
import { type Gap, type Graph, isCertain, type Report, type SourceFile, type Totals } from './graph';
import type { Unit } from './imports/target';
import { link } from './resolve/link';
import { type Progress, readSummary, type Stamps } from './sources';
import type { Summary } from './summary';

interface Refresh {
  parsed: number;
  warning?: string;
}

/**
 * A line of JSON for each source file, in their order. They have a cache of their own, since they are most of the
 * bytes and a query of an unchanged project needs none of them.
 */
async function summaryLines(
  cache: Cache,
  root: string,
  sources: Stamps,
  progress?: Progress,
): Promise<Refresh & { lines: string[] }> {
  const [stampLine = '[]', ...cached] = cache.read();
  const before: [path: string, stamp: string][] = JSON.parse(stampLine);
  const kept = new Map(
    before.flatMap(([path, stamp], at) => (sources.get(path) === stamp ? [[path, cached[at]]] : [])),
  );
  const lines: string[] = [];
  let parsed = 0;
  for (const path of sources.keys()) {
    lines.push(kept.get(path) ?? JSON.stringify(await readSummary(root, path)));
    if (kept.has(path)) continue;
    parsed++;
    progress?.(parsed, sources.size - kept.size);
  }
  return { lines, parsed, warning: parsed > 0 ? cache.write([JSON.stringify([...sources]), ...lines]) : undefined };
}

function totalsOf(files: SourceFile[], { nodes, edges }: Graph): Totals {
  const languages: Record<string, number> = {};
  for (const kind of files.map(({ path, language }) => componentKind(path) ?? language))
    languages[kind] = (languages[kind] ?? 0) + 1;
  const certainEdges = edges.filter(isCertain).length;
  return {
    files: files.length,
    functions: nodes.length - files.length,
    certainEdges,
    uncertainEdges: edges.length - certainEdges,
    languages,
  };
}

/** extract/ reduces each changed file to a summary; imports/ and resolve/ then link all the summaries anew. */
export async function rebuild(
  summaries: Cache,
  root: string,
  sources: Stamps,
  settingsPaths: string[],
  progress?: Progress,
): Promise<Refresh & { report: Report; files: SourceFile[]; graph: Graph }> {
  const { lines, ...refresh } = await summaryLines(summaries, root, sources, progress);
  const units = new Map<string, Unit>();
  const skipped: Gap[] = [];
  // Each line is let go as it is decoded, so that a large project is not held twice.
  lines.reverse();
  for (const path of sources.keys()) {
    const summary: Summary | string = JSON.parse(lines.pop() ?? '');
    const language = sourceLanguage(path);
    if (typeof summary === 'string') skipped.push({ path, reason: summary });
    else if (language) units.set(path, { ...summary, path, language });
  }
  const partial = [...units.values()].flatMap(({ path, partial: reason }) => (reason ? { path, reason } : []));
  const settings = new Settings(root, settingsPaths);
  const { files, graph } = link({ units, settings, name: basename(root) });
  const report = { totals: totalsOf(files, graph), skipped: [...skipped, ...settings.unread], partial };
  return { ...refresh, report, files, graph };
}
