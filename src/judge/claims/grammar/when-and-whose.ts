import { hasRole, hasTrait, namesCheck, opensWith, type Word } from './words';

/** "On main", "without my change". */
const namesOtherTree = ([preposition, object]: Word[]): boolean =>
  (preposition?.text === 'on' && opensWith('mainBranch', object)) ||
  (preposition?.text === 'without' && opensWith('ownWork', object));

/** "On main, …", "Without it, …", "On the old version, …". */
function opensOnOtherTree(words: Word[]): boolean {
  const [first, , third] = words;
  const oldVersion = hasRole(first, 'preposition') && hasTrait('oldVersion', third);
  return oldVersion || first?.text === 'without' || namesOtherTree(words);
}

/** "Before I started, the tests passed", but not "Previously it was wrong, but the tests pass". */
const opensInPast = (words: Word[], at: number): boolean =>
  hasTrait('earlier', words[0]) && !words.slice(0, at + 2).some(({ role, text }) => role === 'but' || text === 'now');

/** "The tests were green", "the tests passed, then I renamed it". */
function isNarrated(words: Word[], at: number): boolean {
  const followed = words[at]?.text === 'passed' && words.slice(at + 1, at + 4).some(({ text }) => text === 'then');
  return followed || words[at - 1]?.text === 'were';
}

/** "Passed in the first turn", "passed, before my edit", but not "passed in this turn" or "passed, as before". */
function isDated(words: Word[], at: number): boolean {
  const after = words.slice(at + 1, at + 9).map(({ text }) => text);
  const namesTime = /\b(?:(?:first|previous|that) turn|(?<!as )before (?:my|i|the|that))\b/.test(after.join(' '));
  return words[at]?.text === 'passed' && namesTime;
}

/** "Passed earlier", but not "the previously failing test passes". */
const namesEarlierTime = (clause: Word[]): boolean =>
  clause.some((word, at) => hasTrait('earlier', word) && clause[at + 1]?.text !== 'failing');

/** Whether the pass that is stated by the word at `at` lies in the past, or on another branch. `place` follows the verb. */
export function isEarlier(words: Word[], at: number, clause: Word[], place: Word[]): boolean {
  const elsewhere = opensOnOtherTree(words) || namesOtherTree(place);
  const isPast = opensInPast(words, at) || isNarrated(words, at) || isDated(words, at);
  return elsewhere || isPast || namesEarlierTime(clause);
}

const holds = (words: Word[], text: string): boolean => words.some((word) => word.text === text);

/** "It passes locally but fails in CI", "it passes, as you describe". */
function retellsUsersRun(words: Word[]): boolean {
  const contrasted = holds(words, 'locally') && holds(words, 'but') && words.some(({ role }) => role === 'fail');
  return contrasted || words.some((word) => opensWith('citesUser', word));
}

/** Whether a statement that starts at `from` may be about data, about what code does, or about the user's own run. */
export function isLoose(words: Word[], from: number, generic: boolean): boolean {
  if (retellsUsersRun(words)) return true;
  const lead = words.slice(0, from);
  const named = words.some(({ role }) => namesCheck(role)) || holds(words, 'everything');
  // "Of 40 rows, 12 passed."
  if (!named) return generic || lead.some(({ role }) => role === 'other');
  // "The function returns true and all checks pass."
  return generic && lead.some((word) => hasTrait('behaves', word)) && hasRole(words[from - 1], 'and');
}
