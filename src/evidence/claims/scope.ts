import { hasTrait, namesCheck, type Word } from './words';

/** A comma inside "after lint, build and tests pass" does not end the clause. */
const continuesList = (words: Word[], at: number): boolean =>
  namesCheck(words[at - 1]?.role) && (namesCheck(words[at + 1]?.role) || words[at + 1]?.role === 'and');

export function endsClause(words: Word[], at: number): boolean {
  const role = words[at]?.role;
  return role === 'but' || role === 'label' || (role === 'comma' && !continuesList(words, at));
}

/** For each word, whether it is asserted: nothing before it makes it a condition, a wish, a report or a denial. */
export function assertedWords(words: Word[]): boolean[] {
  let framed = false;
  let suspended = false;
  let negated = false;
  let outside = { framed, suspended };
  return words.map((word, at) => {
    const { role, text } = word;
    if (endsClause(words, at)) {
      // "You should see: …" reaches past its colon.
      if (role === 'label' && suspended && words[at - 1]?.text === 'see') framed = true;
      suspended = negated = false;
      if (role === 'but') framed = false;
    } else if (role === 'open') outside = { framed, suspended };
    else if (role === 'close') ({ framed, suspended } = outside);
    else if (role === 'condition' || role === 'frame' || role === 'hedge' || role === 'manual') framed = true;
    else if (
      hasTrait('imperative', word) &&
      (at === 0 || ['then', 'now', 'first'].includes(words[at - 1]?.text ?? ''))
    ) {
      framed ||= at === 0 ? words[1]?.role !== 'label' : !namesCheck(words[at - 2]?.role);
    } else if (negated && (role === 'opener' || text === 'confirm' || text === 'verify')) framed = true;
    else if (text === 'confirm' && words[at - 1]?.text === 'can') suspended = false;
    else if (role === 'not') suspended = negated = true;
    else if (role === 'modal' || text === 'after' || text === 'before') suspended = true;
    else if (role === 'and' && words[at + 1]?.role === 'all' && negated) suspended = negated = false;
    return !framed && !suspended;
  });
}

/** Whether a line that introduces a list or a table withholds assertion from it. */
export const framesWhatFollows = (words: Word[]): boolean =>
  words.some(
    ({ role, text }) =>
      ['condition', 'frame', 'hedge', 'manual'].includes(role) ||
      ['should', 'will', 'must', 'would', 'verify', 'confirm'].includes(text),
  );
