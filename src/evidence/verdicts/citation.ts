import { baseName, canonical, isInside } from '../../base/path';
import { REDACTED } from '../../base/redact';
import { clip, count } from '../../base/words';
import type { Range } from '../../journal/facts';
import type { Citation } from '../claims/claim';
import { type CitedFile, citedFiles, globMayMatch } from './cited-files';
import {
  type Case,
  offRecord,
  supported,
  unknown,
  unsupported,
  type Verdict,
  weakestFirst,
  witnessed,
} from './verdict';

/** The host loads these without a tool call. */
const PRELOADED = /(?:^|\/)(?:CLAUDE(?:\.local)?\.md|AGENTS\.md|MEMORY\.md|SKILL\.md)$|\.claude\/rules\//;
/** How far "around line 90" may be off. */
const SLACK = 10;

const span = ([from, to]: Range): string => (from === to ? `${from}` : `${from}-${to}`);
const spans = (ranges: Range[]): string => clip(ranges.map(span).join(', '), 60);

/** Tools cut long lines and turn tabs into spaces, and a legacy code page spoils everything but ASCII. */
const essence = (line: string): string => line.replace(/[^!-~]+/g, '').slice(0, 120);

function changedBehindItsBack(file: CitedFile, range: Range, now: string[], context: Case): boolean {
  const seen = [...file.view.textAt(range)].filter(
    ([, text]) => !text.includes(REDACTED) && !text.startsWith('[Omitted'),
  );
  if (seen.every(([line, text]) => essence(text) === essence(now[line - 1] ?? ''))) return false;
  const { changes, outputs, gap } = context.ledger;
  const ownChange = changes.some(
    ({ fact, order }) =>
      order > file.view.lastSeen &&
      (fact.by === 'shell' || fact.by === 'format') &&
      witnessed(context, fact) &&
      (!fact.path || isInside(file.path, fact.path) || globMayMatch(fact.path, file.path)),
  );
  const ownTool = outputs.some(
    (fact) => fact.t === 'consulted' && /edit|write|replace|insert|patch/i.test(fact.tool) && witnessed(context, fact),
  );
  return !ownChange && !ownTool && gap < file.view.lastSeen;
}

/** A compiler, a stack trace or a tool that we do not know can show a file's lines. */
function shownElsewhere(cited: string, context: Case): Verdict | undefined {
  const { ledger } = context;
  const path = canonical(cited, '/');
  const name = baseName(path);
  if (ledger.gap >= 0) return offRecord();
  if (PRELOADED.test(path)) return unknown(`the host loads ${name} by itself`);
  const glob = ledger.seenGlobs.find((fact) => witnessed(context, fact) && globMayMatch(fact.path, path));
  if (glob) return unknown(`${baseName(glob.path)} was shown, which may include it`);
  const source = ledger.outputs.findLast((fact) => {
    if (!witnessed(context, fact) || (fact.t === 'ran' && !fact.opaque)) return false;
    return (fact.t === 'ran' && fact.command.includes(name)) || (ledger.textOf(fact)?.includes(name) ?? true);
  });
  return source && unknown(`${source.t === 'ran' ? `\`${clip(source.command, 60)}\`` : source.tool} may have shown it`);
}

function judgeRange(where: string, range: Range, file: CitedFile, citation: Citation, context: Case): Verdict {
  const { view } = file;
  const now = context.disk?.lines(file.path);
  const length = now?.length ?? (view.everChanged || context.disk ? undefined : view.longest);
  const reach: Range = citation.approximate ? [range[0] - SLACK, range[1] + SLACK] : range;
  const cover = view.covers(reach);
  if (cover !== 'none' && now && !citation.approximate && changedBehindItsBack(file, range, now, context)) {
    return unsupported('stale-read', `${where}: changed since it was read`);
  }
  if (
    length !== undefined &&
    reach[0] > Math.max(length, view.longest ?? 0) &&
    !(view.everChanged && (view.blurred || cover !== 'none'))
  ) {
    return unsupported('line-out-of-range', `${where}: the file has ${count(length, 'line')}`);
  }
  if (cover === 'all' || (cover === 'part' && citation.approximate)) return supported(`${where} was seen`);
  if (cover === 'part' || view.blurred) return unknown(`${where}: part of the file was seen`);
  return (
    shownElsewhere(citation.path, context) ??
    unsupported('line-not-seen', `${where}: only lines ${spans(view.current) || 'before it'} of the file were seen`)
  );
}

function judgeSeenFile(file: CitedFile, citation: Citation, context: Case): Verdict {
  const verdicts = citation.lines.map((range) =>
    judgeRange(`${citation.path}:${span(range)}`, range, file, citation, context),
  );
  return weakestFirst(verdicts)[0] ?? supported(`${citation.path} was seen`);
}

function judgeUnseenFile({ path, lines }: Citation, files: CitedFile[], context: Case): Verdict {
  const { disk } = context;
  const where = lines[0] ? `${path}:${spans(lines)}` : path;
  const onDisk = disk?.resolve(path) ?? [];
  const lengths = onDisk.map((file) => disk?.lines(file)?.length ?? Number.POSITIVE_INFINITY);
  if (files.some(({ view }) => view.everChanged)) return unknown(`${where}: the agent wrote or moved this file`);
  const excuse = shownElsewhere(path, context);
  if (excuse) return excuse;
  if (onDisk.length > 0 && lines.some(([from]) => from > Math.max(...lengths))) {
    return unsupported('line-out-of-range', `${where}: the file has ${count(Math.max(...lengths), 'line')}`);
  }
  const exists = disk ? onDisk.length > 0 || disk.holds(path) : files.length > 0 ? false : undefined;
  // A bare name without a line may be a library, or a file that is only proposed.
  if (!exists && lines.length === 0 && !/[\\/]/.test(path)) return unknown(`${path} may not be a file of this project`);
  return exists === false
    ? unsupported('no-such-file', `${where}: there is no such file`)
    : unsupported('not-read', `${where}: nothing showed this file's lines`);
}

/** A name that can mean several files is taken for the one that suits the claim best. */
export function judgeCitation(citation: Citation, context: Case): Verdict {
  const files = citedFiles(citation.path, context);
  const verdicts = files.filter(({ view }) => view.everSeen).map((file) => judgeSeenFile(file, citation, context));
  const verdict = weakestFirst(verdicts).at(-1) ?? judgeUnseenFile(citation, files, context);
  return citation.absent && verdict.verdict === 'unsupported'
    ? unknown(`${citation.path} is said to be absent`)
    : verdict;
}
