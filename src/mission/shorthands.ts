/** A prompt that stands for one of our commands. */
export interface Shorthand {
  name: string;
  args: string;
}

const TASK_VERBS =
  'add analyse analyze audit build clean create debug document explore extract fix harden implement improve investigate migrate optimise optimize plan port refactor remove research review rewrite scan speed write';
/** These are programs too, so the next word has to show that a sentence follows. */
const PROGRAM_VERBS = 'check convert find install make patch rename replace run set split test update upgrade';
const SENTENCE_GOES_ON = /^(?:the|an?|all|every|each|our|my|this|these|that|why|out|up)$/;

const among = (list: string, word: string): boolean => list.split(' ').includes(word);

/** `sudo 4 split the billing module`, and never `sudo apt-get install jq fails`. */
function isSudoMission(args: string): boolean {
  const [first = '', second = ''] = args.slice(0, 100).toLowerCase().split(/\s+/);
  if (/^\d{1,3}$/.test(first)) return second !== '';
  if (/^[\u0e00-\u0e7f]/.test(first)) return !/^(?:ไม่|ใช้|คือ|แล้ว|ถาม)/.test(first);
  return second !== '' && (among(TASK_VERBS, first) || (among(PROGRAM_VERBS, first) && SENTENCE_GOES_ON.test(second)));
}

export function shorthandOf(words: string): Shorthand | undefined {
  if (words.startsWith('sudo ') && isSudoMission(words.slice(5).trim()))
    return { name: 'kasi-multi', args: words.slice(5).trim() };
  return undefined;
}
