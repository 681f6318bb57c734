import { type Judgement, parseClaims, Replay } from '../../judge';
import { joinedTranscript, type Work } from '../../record/host/joined-transcript';
import { withScratch } from './child';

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

/**
 * A step answers for what it saw itself, but may relay what it was told: that a check passed, or a finding about a
 * file that its message names. Such a claim is judged on the earlier steps' work as well. In a chat nothing is
 * `told`, and any claim is.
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
  if (earlier.length === 0 || !own.some(mayRelay)) return own;
  const shared = await judged([...earlier, work], answer);
  // With the earlier work on record, a statement may count as a claim that did not before, or no longer count.
  const alike = (list: Judgement[], { type, text }: Judgement): Judgement[] =>
    list.filter((other) => other.type === type && other.text === text);
  return own.flatMap((claim) =>
    mayRelay(claim) ? (alike(shared, claim)[alike(own, claim).indexOf(claim)] ?? []) : claim,
  );
}
