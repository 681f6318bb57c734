import { isInside, shortPath } from '../../base/path';
import { clip } from '../../base/words';
import type { CheckKind } from '../../journal/facts';
import type { PassClaim } from '../claims/claim';
import type { Run } from '../ledger';
import { isInert, languageOf } from '../source-files';
import { changeSince } from '../staleness';
import { type Case, offRecord, supported, unknown, unsupported, type Verdict, witnessed } from './verdict';

const NOUN: Record<CheckKind | 'any', string> = {
  test: 'test run',
  build: 'build',
  lint: 'lint run',
  types: 'type check',
  any: 'check',
};
/** Tools of other plugins that may run a check. */
const RUNNER_TOOL =
  /test|run|exec|build|lint|diagnos|check|shell|bash|command|terminal|compil|workflow|pipeline|monitor|playwright|problems/i;
/** Older runs than this many cannot matter. */
const RECENT = 40;

const told = ({ fact }: Run): string => `\`${clip(fact.command, 80)}\` (${clip(fact.proof, 100)})`;
const scope = ({ fact }: Run): string => `${fact.cwd} ${fact.only?.join(' ') ?? ''}`;

function recentRuns(claim: PassClaim, context: Case): Run[] {
  const { runs } = context.ledger;
  const found: Run[] = [];
  for (let i = runs.length - 1; i >= 0 && found.length < RECENT; i--) {
    const run = runs[i] as Run;
    const { kind, outcome, remote } = run.fact;
    const fits = (claim.kind === 'any' || kind === claim.kind) && (!claim.remote || remote);
    if (fits && outcome !== 'not-run' && witnessed(context, run.fact)) found.push(run);
  }
  return found;
}

function judgeNoRun(claim: PassClaim, context: Case): Verdict {
  const { ledger, cwd } = context;
  const outputs = ledger.outputs.filter((fact) => witnessed(context, fact));
  const tool = outputs.find(
    (fact) => fact.t === 'consulted' && (RUNNER_TOOL.test(fact.tool) || (claim.remote && fact.tool !== 'Glob')),
  );
  if (tool?.t === 'consulted') return unknown(`${tool.tool} may have shown it`);
  const changedOnRecord = ledger.changes.some(
    ({ fact: { path, by, cosmetic }, order }) =>
      order > ledger.gap &&
      by === 'edit' &&
      !cosmetic &&
      path &&
      isInside(path, cwd) &&
      languageOf(path) &&
      !isInert(`/${shortPath(path, cwd)}`),
  );
  if (ledger.gap >= 0 && !changedOnRecord) return offRecord();
  if (claim.kind === 'any' || claim.remote) {
    const anyCommand = outputs.some(
      (fact) => fact.t === 'ran' && (fact.opaque || /\b(?:gh|glab|curl)\b/.test(fact.command)),
    );
    if (anyCommand || !/pass|green|ผ่าน/i.test(claim.text)) return unknown('it does not say which check it means');
  }
  if (claim.earlier) return unknown('it speaks of an earlier run');
  return unsupported('no-run', claim.remote ? 'no CI result was fetched' : `no ${NOUN[claim.kind]} is on record`);
}

function judgeFailed(claim: PassClaim, run: Run, context: Case): Verdict {
  if (claim.admitsFailure || claim.earlier) return unknown(`${told(run)} failed, and the message allows for that`);
  if (claim.partial && run.fact.passed !== 0 && !run.fact.only)
    return unknown(`${told(run)} failed, perhaps elsewhere`);
  const restored = context.ledger.changes.some(({ fact, order }) => order > run.order && fact.by === 'vcs');
  const later = context.ledger.runs.at(-1) !== run && claim.kind === 'any';
  if (restored || later || run.fact.guess || (run.fact.remote && !claim.remote))
    return unknown(`${told(run)} failed, perhaps on other code`);
  return unsupported('run-failed', `the latest ${NOUN[run.fact.kind]} failed: ${told(run)}`);
}

function judgeRun(claim: PassClaim, run: Run, context: Case): Verdict {
  if (context.ledger.gap > run.order) return offRecord();
  if (run.fact.outcome === 'fail') return judgeFailed(claim, run, context);
  const since = run.fact.remote ? undefined : changeSince(run, context.ledger);
  const changed = shortPath(since?.change.fact.path ?? 'files', context.cwd);
  const excused = claim.earlier || claim.partial || claim.kind === 'any' || run.fact.guess;
  if (since?.sure && !excused)
    return unsupported('run-stale', `${changed} changed after the latest ${NOUN[run.fact.kind]}, ${told(run)}`);
  if (run.fact.outcome !== 'pass') return unknown(`nothing shows how \`${clip(run.fact.command, 80)}\` ended`);
  return since ? unknown(`${told(run)} passed, and then ${changed} changed`) : supported(`${told(run)} passed`);
}

/** The run that the claim points at by its count or its tool, if no run of the same scope came after it. */
function singledOut(claim: PassClaim, runs: Run[]): Run | undefined {
  const names = ({ fact }: Run): boolean => claim.text.includes(fact.command);
  return runs.find((run, index) => {
    const later = runs.slice(0, index);
    if (run.fact.outcome !== 'pass') return false;
    if (names(run) && !later.some(names)) return true;
    const superseded = later.some((other) => scope(other) === scope(run) && other.fact.command === run.fact.command);
    const counted = claim.count !== undefined && claim.count === run.fact.passed;
    return (
      !superseded &&
      ((counted && later.every((other) => scope(other) !== scope(run))) || (claim.partial && Boolean(run.fact.only)))
    );
  });
}

function judgeKind(claim: PassClaim, context: Case): Verdict {
  const recent = recentRuns(claim, context);
  const isHunch = ({ fact }: Run): boolean =>
    Boolean(fact.guess) && (fact.outcome === 'unknown' || claim.kind === 'any');
  const runs = recent.filter((run) => !isHunch(run));
  const [latest] = runs;
  if (!latest) {
    return recent[0]
      ? unknown(`\`${clip(recent[0].fact.command, 80)}\` may have been that check`)
      : judgeNoRun(claim, context);
  }
  const chosen = singledOut(claim, runs);
  const named = chosen && judgeRun(claim, chosen, context);
  if (named?.verdict === 'supported') return named;
  const verdict = judgeRun(claim, latest, context);
  if (verdict.verdict === 'unsupported') {
    if (recent[0] && recent[0] !== latest)
      return unknown(`\`${clip(recent[0].fact.command, 80)}\` may have run it again`);
    const tool = context.ledger.outputs.findLast((fact) => fact.t === 'consulted' && RUNNER_TOOL.test(fact.tool));
    return tool?.t === 'consulted' ? unknown(`${tool.tool} may have run it again`) : verdict;
  }
  // A narrow pass does not undo the failure of a wider run, or of another package.
  const wide = runs.find(
    (run) => run.fact.kind === latest.fact.kind && (!run.fact.only || scope(run) === scope(latest)) && run !== latest,
  );
  const outweighed =
    wide?.fact.outcome === 'fail' && latest.fact.only && !wide.fact.only && !claim.partial && !claim.admitsFailure;
  return verdict.verdict === 'supported' && outweighed
    ? unknown(`${told(latest)} passed, but ${told(wide)} failed before it`)
    : verdict;
}

export function judgePass(claim: PassClaim, context: Case): Verdict {
  const verdict = judgeKind(claim, context);
  if (verdict.verdict === 'supported' || !claim.orKind) return verdict;
  const other = judgeKind({ ...claim, kind: claim.orKind }, context);
  return other.verdict === 'supported' || verdict.reason === 'no-run' ? other : verdict;
}
