import { byConfidence, bySeverity, type CheckedFinding, type Finding, lastLine, stands, typeKey } from './finding';

/** These say nothing about which problem it is. */
const CATCH_ALL =
  /^(?:bug|issue|error|problem|defect|logic|correctness|security|vulnerability|quality|perf|performance|style|maintainability|other|misc|general)$/;
/** A long range is about a block, and not the same place as each line in it. */
const MAX_OFFSET = 3;

interface Entry {
  finding: CheckedFinding;
  quote: string;
  said: string;
}

const squashed = (text = ''): string => text.toLowerCase().replace(/[\s;.]+/g, '');
const wordsOf = ({ summary, fix_hint }: Finding): string => summary || fix_hint;

function samePlace(a: Finding, b: Finding): boolean {
  if (a.line === null || b.line === null) return a.line === b.line;
  return a.line <= lastLine(b) && b.line <= lastLine(a) && Math.abs(a.line - b.line) <= MAX_OFFSET;
}

function sameProblem(a: Entry, b: Entry, vagueType: boolean): boolean {
  if (!samePlace(a.finding, b.finding)) return false;
  if (a.finding.cwe && b.finding.cwe && a.finding.cwe !== b.finding.cwe) return false;
  if ((vagueType || a.finding.line === null) && a.said !== b.said) return false;
  return a.quote.includes(b.quote) || b.quote.includes(a.quote);
}

/** The surest report speaks for the rest. An unsure one cannot make it more severe. */
function combined(first: CheckedFinding, rest: CheckedFinding[]): CheckedFinding {
  if (rest.length === 0) return first;
  const all = [first, ...rest];
  const [worst = first] = all.filter((finding) => stands(finding) === stands(first)).sort(bySeverity);
  const said = all.flatMap((finding) => [finding.summary, finding.fix_hint, ...(finding.also ?? [])]);
  const also = [...new Set(said)].flatMap((text) =>
    text && text !== first.summary && text !== first.fix_hint ? text : [],
  );
  return {
    ...first,
    severity: worst.severity,
    merged: all.reduce((sum, { merged = 0 }) => sum + merged, rest.length),
    ...(also.length > 0 && { also }),
  };
}

export function mergeDuplicates(findings: CheckedFinding[]): CheckedFinding[] {
  const buckets = new Map<string, { first: Entry; rest: CheckedFinding[] }[]>();
  for (const finding of findings.toSorted((a, b) => byConfidence(a, b) || bySeverity(a, b))) {
    const type = typeKey(finding);
    const key = `${finding.file}\n${type}`;
    const vagueType = CATCH_ALL.test(type);
    const entry = { finding, quote: squashed(finding.quote), said: squashed(wordsOf(finding)) };
    const groups = buckets.get(key) ?? [];
    const group = groups.find(({ first }) => sameProblem(first, entry, vagueType));
    if (group) group.rest.push(finding);
    else groups.push({ first: entry, rest: [] });
    buckets.set(key, groups);
  }
  return [...buckets.values()].flat().map(({ first, rest }) => combined(first.finding, rest));
}
