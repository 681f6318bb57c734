const SAME_FLAGS = [
  ['-f', '--force', '--force-with-lease'],
  ['-r', '-R', '--recursive'],
];

const flagsOf = (words: string[]): string[] =>
  words.flatMap((word) =>
    /^-[a-zA-Z]{2,}$/.test(word)
      ? [...word.slice(1)].map((letter) => `-${letter}`)
      : word.startsWith('-')
        ? [word.replace(/=.*/, '')]
        : [],
  );

const operandsOf = (words: string[]): string[] =>
  words
    .slice(1)
    .filter(
      (word, index) => !word.startsWith('-') && word !== '*' && !(index === 0 && word === 'run' && words.length > 2),
    );

/** `git push --force` names every push with that flag, however it is spelled and wherever it stands. */
export function isCommand(entry: string[], argv: string[]): boolean {
  if (entry[0] !== argv[0]) return false;
  const forced = argv[1] === 'push' && argv.some((word) => word.startsWith('+'));
  const flags = [...flagsOf(argv), ...(forced ? ['--force'] : [])];
  const spellings = (flag: string): string[] => SAME_FLAGS.find((group) => group.includes(flag)) ?? [flag];
  const [wanted, operands] = [operandsOf(entry), operandsOf(argv)];
  // A flag's value may stand before the subcommand, as in `kubectl -n prod delete`.
  const start = argv[1]?.startsWith('-') ? operands.indexOf(wanted[0] ?? '') : 0;
  const inOrder = wanted.every((word, index) => (index === 0 ? operands[start] === word : operands.includes(word)));
  return inOrder && flagsOf(entry).every((flag) => spellings(flag).some((one) => flags.includes(one)));
}
