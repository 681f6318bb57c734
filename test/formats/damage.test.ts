import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { isKasiError } from '../../src/base/errors';
import { FORMATS } from '../../src/definitions/formats';
import { subagentOf } from '../../src/definitions/import/subagent';
import { validate } from '../../src/definitions/validate';
import { planMermaid, planText } from '../../src/workflow/plan';
import { risksOf } from '../../src/workflow/risks';
import { SAMPLES, SURROUNDINGS } from './samples';
import { home, load } from './support';

const SETTINGS = { seed: 20, numRuns: 30 };
const WORDS = ['', '__proto__', 'constructor', '../..', '/', '.', 'a\0b', '{{', '@(.)', 'x'.repeat(5000), 'ไทย'];
const word = fc.constantFrom(...WORDS);
const oddValue = fc.oneof(
  word,
  fc.constantFrom<unknown>(undefined, null, true, -1, 1e99, [], {}, [null], [[]], [{}], { toString: 1 }),
);

/** Each place in the value, as its holder and its key. */
const placesIn = (value: unknown): [Record<string, unknown>, string][] =>
  typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, inner]) => [[value as Record<string, unknown>, key], ...placesIn(inner)])
    : [];

const damaged = ({ name, fields, body }: (typeof SAMPLES)[string]) => {
  const written = (data: unknown): string => {
    if (name.endsWith('.json')) return JSON.stringify(data);
    if (name.endsWith('.ts')) return `export default ${JSON.stringify(data)}`;
    return body === undefined ? stringify(data) : `---\n${stringify(data)}---\n${body}\n`;
  };
  const whole = written(parse(fields));
  const place = fc.nat(placesIn(parse(fields)).length - 1);
  const inFields = fc.tuple(place, oddValue).map(([at, value]) => {
    const data: unknown = parse(fields);
    const [holder, key] = placesIn(data)[at];
    holder[key] = value;
    return written(data);
  });
  const inText = fc
    .tuple(fc.nat(whole.length), fc.nat(20), word)
    .map(([at, length, text]) => whole.slice(0, at) + text + whole.slice(at + length));
  return { whole, any: fc.oneof({ arbitrary: inFields, weight: 3 }, inText) };
};

const refusedOrDone = (work: Promise<unknown>) =>
  work.catch((error) => expect(isKasiError(error), error.stack).toBe(true));

test.each(FORMATS.map(({ name }) => name))(
  'a damaged %s file gets a verdict, and loads or is refused',
  async (format) => {
    const { name } = SAMPLES[format];
    const { whole, any } = damaged(SAMPLES[format]);
    const box = home({ ...SURROUNDINGS, [name]: whole });
    const verdicts = () => validate([box.path(name)], { project: box.project, policy: true });
    expect(await verdicts()).toMatchObject([{ format, ok: true }]);
    const property = fc.asyncProperty(any, async (text) => {
      box.write(name, text);
      const [{ ok, problems }] = await verdicts();
      expect(ok).toBe(problems.every(({ severity }) => severity === 'warning'));
      expect(problems.filter(({ line, message, cure }) => !(line >= 1 && message && cure))).toEqual([]);
      if (!ok) return;
      await refusedOrDone(load(box, name).then((one) => [planText(one), planMermaid(one), risksOf(one, box.project)]));
      await refusedOrDone(subagentOf(box.project, box.path(name)));
    });
    await fc.assert(property, SETTINGS);
  },
);
