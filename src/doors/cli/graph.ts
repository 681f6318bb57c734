import type { Command } from 'commander';
import { gapsOf } from '../../tools/codemap/code-map';
import { notReadLines, notReadOf } from '../../tools/codemap/not-read';
import { exportedGraph } from '../../tools/codemap/queries/export';
import { Calls } from '../../tools/codemap/queries/walk';
import type { CommonOptions } from './common';
import { cycles, dead, extract, impact, showHotSpots, showNeighbours, summaryLine, trace } from './graph-answers';
import { currentMap, printAnswer, Query, type QueryOptions, section, wholeNumber, withLimit } from './graph-common';

type WalkOptions = QueryOptions & { depth: number };

const NAMES = 'name, Class.name, Class, file#name, file:line, a file or a folder';
const MAX_PROBLEMS = 20;

const ask = async (options: QueryOptions): Promise<Query> => new Query(await currentMap(), options);

async function build(options: CommonOptions): Promise<void> {
  const map = await currentMap();
  const { totals, parsed, skipped } = map;
  const problems = gapsOf(map).map(({ path, reason }) => `${path}: ${reason}`);
  const notRead = notReadOf(map);
  printAnswer(options, { ...totals, parsed, partial: map.partial.map(({ path }) => path), skipped, notRead }, [
    totals.files > 0 ? `${summaryLine(totals)}; ${parsed} read now` : summaryLine(totals),
    ...section(`Not read in full (${problems.length})`, problems.slice(0, MAX_PROBLEMS)),
    ...notReadLines({ ...notRead, files: [] }),
  ]);
}

/** Always JSON, with an edge or a node on each line: it is for programs, and has no limit. */
async function exportEdges(options: { certain?: boolean }): Promise<void> {
  const map = await currentMap();
  const { edges, nodes } = exportedGraph(new Calls(map.graph(), options.certain));
  const listed = (rows: object[]): string => `[${rows.map((row) => `\n${JSON.stringify(row)}`).join(',')}\n]`;
  process.stdout.write(
    `{"edges":${listed(edges)},"nodes":${listed(nodes)},"notRead":${JSON.stringify(notReadOf(map))}}\n`,
  );
}

export function define(command: Command): void {
  command.description('ask the call graph of JavaScript, TypeScript, PHP, Python, Go and Java code');
  const certain = ['--certain', 'leave out uncertain edges'] as const;
  const query = (name: string, description: string): Command =>
    withLimit(command.command(name).description(description));
  command.command('build').description('bring the map up to date, as every other subcommand does first').action(build);
  query('show', 'the most called functions, or the callers and callees of one')
    .argument('[name]', NAMES)
    .option(...certain)
    .action(async (name: string | undefined, options: QueryOptions) =>
      name === undefined ? showHotSpots(await ask(options)) : showNeighbours(await ask(options), name),
    );
  for (const [direction, description] of [
    ['callers', 'what calls a function'],
    ['callees', 'what a function calls'],
  ] as const)
    query(direction, description)
      .argument('<name>', NAMES)
      .option(...certain)
      .action(async (name: string, options: QueryOptions) => showNeighbours(await ask(options), name, [direction]));
  query('extract', 'save the code around some functions as a scope for kasi review')
    .argument('<names...>', NAMES)
    .option('--depth <calls>', 'how far to follow calls', wholeNumber, 2)
    .option(...certain)
    .action(async (names: string[], options: WalkOptions) => extract(await ask(options), names, options.depth));
  query('impact', 'what a change can affect, and the tests to run')
    .argument('[names...]', `${NAMES} (default: the uncommitted work)`)
    .option('--since <commit>', 'take the changes since a commit, or "branch" for those of this branch')
    .option('--depth <calls>', 'how far to list callers (default: all the way)', wholeNumber)
    .option(...certain)
    .action(async (names: string[], options: QueryOptions & { depth?: number; since?: string }) =>
      impact(await ask(options), names, options.depth ?? Infinity, options.since),
    );
  query('trace', 'the shortest chain of calls from one function to another, or all that one calls')
    .argument('<from>', NAMES)
    .argument('[to]', 'the same')
    .option('--depth <calls>', 'how far to follow calls when there is no <to>', wholeNumber, 4)
    .option(...certain)
    .action(async (from: string, to: string | undefined, options: WalkOptions) =>
      trace(await ask(options), from, to, options.depth),
    );
  query('cycles', 'files that import each other, and functions that call each other').action(
    async (options: QueryOptions) => cycles(await ask(options)),
  );
  query('dead', 'functions that nothing uses').action(async (options: QueryOptions) => dead(await ask(options)));
  command
    .command('export')
    .description('print every edge and function as JSON')
    .option(...certain)
    .action(exportEdges);
}
