import { isSecretFile, REDACTED, redact } from '../base/redact';
import { clip } from '../base/words';
import { compilePattern, type Focus, ITEM_SEVERITIES, type Item } from './checklist-format';
import type { Checklist } from './checklists';
import type { Range } from './diff';
import { keywordsOf } from './keywords';
import { type Line, LineIndex } from './line-index';
import { withinTime } from './time-limit';

/** A line that a checklist's pattern matched: a place to look, not a finding. */
export interface Lead {
  file: string;
  line: number;
  checklist: string;
  item: string;
  title: string;
  severity?: Item['severity'];
  cwe?: string;
  /** Only in a diff. */
  changed?: boolean;
  text: string;
}

interface Searched {
  path: string;
  changed?: Range[];
}

interface Probe {
  list: Checklist;
  item: Item;
  regex: RegExp;
  keywords: string[];
  indexes: LineIndex<Searched>[];
}

const PATTERN_MS = 1000;
/** For all the patterns that are not ours together: a checklist could hold hundreds of slow ones. */
const CUSTOM_MS = 3000;
const BUILTIN_MS = 20_000;
const MAX_PATTERNS = 1000;
const MAX_LEADS = 50_000;

const COMMENT = /^\s*(?:\/\/|\/\*|\*(?:$|\/| (?![{,]))|#(?:$|[ #!])|-- )/;
const TEST_FILE = /(?:^|\/)(?:tests?|specs?|__tests__|fixtures|testdata|examples?)\/|[._](?:test|spec)\.|(?:^|\/)test_/;

function isChanged({ file: { changed }, number }: Line<Searched>): boolean | undefined {
  return changed?.some(([from, to]) => from <= number && number <= to);
}

function search({ item, regex, keywords, indexes }: Probe): Line<Searched>[] {
  const codeOnly = item.matches.length > 0 && !item.matches.some((example) => COMMENT.test(example));
  const found = new Set<Line<Searched>>();
  for (const index of indexes) {
    for (const keyword of keywords) {
      for (const line of index.linesWith(keyword)) {
        if (regex.test(line.text) && !(codeOnly && COMMENT.test(line.text))) found.add(line);
      }
    }
  }
  return [...found];
}

/** The plan goes to a model and into CI logs, so a lead to a secret does not repeat it. */
function excerpt({ file, text }: Line<Searched>, holdsSecret: boolean): string {
  if (isSecretFile(file.path)) return REDACTED;
  const quote = holdsSecret ? text.search(/["'`]/) : -1;
  return clip(redact(quote < 0 ? text : text.slice(0, quote) + REDACTED), 160);
}

/** Is given each file once, and then runs the patterns of its checklists on the lines that could match. */
export class LeadFinder {
  readonly problems: string[] = [];
  private readonly probes = new Map<Checklist, Probe[]>();
  private readonly indexes = new Map<Checklist[], LineIndex<Searched>>();
  private patterns = 0;

  constructor(private readonly focus: Focus | undefined) {}

  private probesOf(list: Checklist): Probe[] {
    const known = this.probes.get(list);
    if (known) return known;
    const probes: Probe[] = [];
    for (const item of list.items) {
      if (!item.pattern || (this.focus && item.focus && item.focus !== this.focus)) continue;
      if (list.source !== 'builtin' && ++this.patterns > MAX_PATTERNS) {
        this.problems.push(
          `${list.path}:${item.line}: patterns from here on were not used: the limit is ${MAX_PATTERNS}.`,
        );
        break;
      }
      const regex = compilePattern(item.pattern);
      probes.push({ list, item, regex, keywords: keywordsOf(regex), indexes: [] });
    }
    this.probes.set(list, probes);
    return probes;
  }

  /** Files with the same checklists share one `lists` array. Returns how many lines the file has. */
  add(file: Searched, bytes: Buffer, lists: Checklist[]): number {
    let index = this.indexes.get(lists);
    if (!index) {
      const probes = lists.flatMap((list) => this.probesOf(list));
      index = new LineIndex(probes.flatMap(({ keywords }) => keywords));
      for (const probe of probes) probe.indexes.push(index);
      this.indexes.set(lists, index);
    }
    return index.add(file, bytes);
  }

  private matches(): [Probe, Line<Searched>[]][] {
    const probes = [...this.probes.values()].flat();
    const ours = probes.filter(({ list }) => list.source === 'builtin');
    const found = withinTime(BUILTIN_MS, () => ours.map((probe): [Probe, Line<Searched>[]] => [probe, search(probe)]));
    if (!found) this.problems.push('the built-in patterns ran out of time and gave no leads. Narrow the scope.');
    const all = found ?? [];
    const deadline = performance.now() + CUSTOM_MS;
    for (const probe of probes.filter(({ list }) => list.source !== 'builtin')) {
      const left = Math.min(PATTERN_MS, deadline - performance.now());
      const lines = left > 0 ? withinTime(left, () => search(probe)) : undefined;
      const cause = left < PATTERN_MS ? 'other patterns used up the time' : 'it ran for over a second. Simplify it';
      if (lines) all.push([probe, lines]);
      else
        this.problems.push(
          `${probe.list.path}:${probe.item.line}: the pattern of ${probe.item.id} was not used: ${cause}.`,
        );
    }
    return all;
  }

  /** Changed lines first, then the product before its tests, then by severity. */
  leads(): Lead[] {
    const matches = this.matches();
    const secrets = new Set(matches.flatMap(([{ item }, lines]) => (item.cwe === 'CWE-798' ? lines : [])));
    const ranked = matches.flatMap(([probe, lines]) => {
      const severity = ITEM_SEVERITIES.indexOf(probe.item.severity ?? 'medium');
      return lines.slice(0, MAX_LEADS + 1).map((line) => {
        const changed = isChanged(line);
        return {
          probe,
          line,
          changed,
          rank: (changed ? 0 : 100) + (TEST_FILE.test(line.file.path) ? 10 : 0) + severity,
        };
      });
    });
    ranked.sort(
      ({ rank, line: a }, { rank: other, line: b }) =>
        rank - other || (a.file === b.file ? a.number - b.number : a.file.path < b.file.path ? -1 : 1),
    );
    if (ranked.length > MAX_LEADS) this.problems.push(`only the first ${MAX_LEADS} leads are kept. Narrow the scope.`);
    return ranked.slice(0, MAX_LEADS).map(({ probe: { list, item }, line, changed }) => ({
      file: line.file.path,
      line: line.number,
      checklist: list.name,
      item: item.id,
      title: item.title,
      severity: item.severity,
      cwe: item.cwe,
      changed,
      text: excerpt(line, secrets.has(line)),
    }));
  }
}
