import { type Judgement, parseClaims, Replay } from '../../judge';
import { joinedTranscript, type Work } from '../../record/host/joined-transcript';
import { withScratch } from './scratch';

function judged(works: Work[], answer: string): Promise<Judgement[]> {
  return withScratch(async (scratch) => {
    let claims: Judgement[] = [];
    for await (const turn of new Replay(joinedTranscript(scratch, works, answer)).turns()) claims = turn.claims;
    return claims;
  });
}

const filesIn = (text: string): string[] =>
  text
    .split(/[^\p{L}\p{M}\p{N}_.-]+/u)
    .map((word) => word.replace(/\.$/, ''))
    .filter((word) => /\.\p{L}/u.test(word));

/** Whether others have worked since this session began. It cannot know of their edits. */
function isOvertaken(work: Work, earlier: Work[]): boolean {
  const isOwn = (other: Work): boolean => 'session' in other && 'session' in work && other.session === work.session;
  return earlier.some(isOwn) && !earlier.slice(earlier.findIndex(isOwn)).every(isOwn);
}

/**
 * A step answers for what it saw itself, but may relay what it was told: that a check passed, or a finding about a
 * file that its message names. Such a claim is judged on the earlier steps' work as well. In a chat nothing is
 * `told`, and any claim is. So is a pass that it saw itself, if others have worked since.
 */
export async function verdictsOf(
  work: Work,
  answer: string,
  told: string | undefined,
  earlier: Work[],
): Promise<Judgement[]> {
  if (parseClaims(answer).length === 0) return [];
  const own = await judged(['session' in work ? { session: work.session } : work], answer);
  const mayRelay = ({ verdict, type, text, evidence }: Judgement): boolean =>
    verdict === 'unsupported' &&
    (type !== 'finding' || told === undefined || filesIn(`${text} ${evidence}`).some((file) => told.includes(file)));
  const needsOthers = (claim: Judgement): boolean =>
    mayRelay(claim) || (claim.type === 'pass' && claim.verdict === 'supported' && isOvertaken(work, earlier));
  if (earlier.length === 0 || !own.some(needsOthers)) return own;
  const shared = await judged([...earlier, work], answer);
  // With the earlier work on record, a statement may count as a claim that did not before, or no longer count.
  const alike = (list: Judgement[], { type, text }: Judgement): Judgement[] =>
    list.filter((other) => other.type === type && other.text === text);
  return own.flatMap((claim) =>
    needsOthers(claim) ? (alike(shared, claim)[alike(own, claim).indexOf(claim)] ?? []) : claim,
  );
}
