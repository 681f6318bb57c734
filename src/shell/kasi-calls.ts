import type { Step } from './step';

/** The arguments of each `kasi` call, however it is started, without flags. */
export function kasiCalls(steps: Step[]): string[][] {
  return steps.flatMap(({ argv }) => {
    const at = argv.findIndex(
      (word, index) => /(?:^|\/)(?:kasi|dist\/cli\/main\.js)$/.test(word) && (index === 0 || argv[0] === 'node'),
    );
    return at < 0
      ? []
      : [argv.slice(at + 1).filter((word, index, all) => !word.startsWith('-') && all[index - 1] !== '--session')];
  });
}
