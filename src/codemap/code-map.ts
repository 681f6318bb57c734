import { basename } from 'node:path';
import { messageOf } from '../base/errors';
import { isVendoredOrGenerated, listFiles } from '../base/files';
import { Cache } from './cache';
import type { Graph, SourceFile } from './graph';
import type { Unit } from './imports/target';
import { sourceLanguage } from './languages';
import { isSettings, readSettings, readSummary, stampsOf } from './sources';
import type { Summary } from './summary';

export interface CodeMap {
  /** The folder that paths start from. */
  root: string;
  /** Every file that git does not ignore, source code or not. */
  paths: string[];
  files: SourceFile[];
  /** Source files that were left out. */
  skipped: { path: string; reason: string }[];
  /** Read from the cache only when it is asked for. */
  graph(): Graph;
  /** How many files this refresh had to read. */
  parsed: number;
  /** Why the cache could not be saved. The map is right all the same. */
  warning?: string;
}

interface LoadOptions {
  /** A worktree to map instead of the project's own folder. */
  root?: string;
  progress?: (done: number, total: number) => void;
}

type Outline = Pick<CodeMap, 'files' | 'skipped'>;
type Stamped = [path: string, stamp: string][];

/** The cache's lines: stamps, outline, graph, and then a summary for each source file, in the order of the stamps. */
const FIRST_SUMMARY = 3;

const lineOf = (value: unknown): Buffer => Buffer.from(JSON.stringify(value));
const parseLine = <T>(line: Buffer | undefined): T => JSON.parse(line?.toString() ?? '[]');

async function summariesOf(
  root: string,
  sources: Stamped,
  cached: Buffer[],
  progress: LoadOptions['progress'],
): Promise<{ lines: Buffer[]; parsed: number }> {
  const kept = new Map(
    parseLine<Stamped>(cached[0]).map((entry, at) => [entry.join('\0'), cached[FIRST_SUMMARY + at]]),
  );
  const total = sources.filter((entry) => !kept.has(entry.join('\0'))).length;
  const lines: Buffer[] = [];
  let parsed = 0;
  for (const [path, stamp] of sources) {
    const [line, language] = [kept.get(`${path}\0${stamp}`), sourceLanguage(path)];
    lines.push(line ?? lineOf(language && (await readSummary(root, path, language))));
    if (!line) progress?.(++parsed, total);
  }
  return { lines, parsed: total };
}

async function linked(
  root: string,
  sources: string[],
  lines: Buffer[],
  settings: string[],
): Promise<Outline & { graph: Graph }> {
  const units = new Map<string, Unit>();
  const skipped: CodeMap['skipped'] = [];
  for (const [at, path] of sources.entries()) {
    const [summary, language] = [parseLine<Summary | string>(lines[at]), sourceLanguage(path)];
    if (typeof summary === 'string') skipped.push({ path, reason: summary });
    else if (language) units.set(path, { ...summary, path, language });
  }
  const { link } = await import('./resolve/link');
  return { ...link({ units, settings, read: (path) => readSettings(root, path), name: basename(root) }), skipped };
}

/** The map of a project as it is on disk now. Only files that changed are parsed, and nothing is ever run. */
export async function loadCodeMap(project: string, { root = project, progress }: LoadOptions = {}): Promise<CodeMap> {
  const paths = await listFiles(root);
  const sources = paths.filter((path) => sourceLanguage(path) && !isVendoredOrGenerated(path));
  const settings = paths.filter(isSettings);
  const watched = [...sources, ...settings];
  const stamped = stampsOf(root, watched).map((stamp, at): Stamped[0] => [watched[at] ?? '', stamp]);
  const stampLine = lineOf(stamped);
  const cache = new Cache(project, root);
  const cached = cache.read();
  if (cached[0]?.equals(stampLine)) {
    let graph: Graph | undefined;
    return {
      root,
      paths,
      ...parseLine<Outline>(cached[1]),
      parsed: 0,
      graph: () => (graph ??= parseLine<Graph>(cached[2])),
    };
  }
  const { lines, parsed } = await summariesOf(root, stamped.slice(0, sources.length), cached, progress);
  const { graph, ...outline } = await linked(root, sources, lines, settings);
  const map: CodeMap = { root, paths, ...outline, parsed, graph: () => graph };
  try {
    // A folder with no code, such as a wrong one, is left as it was.
    if (sources.length > 0) cache.write([stampLine, lineOf(outline), lineOf(graph), ...lines]);
  } catch (error) {
    map.warning = `the code map was not saved, so the next query will be slow too: ${messageOf(error)}`;
  }
  return map;
}
