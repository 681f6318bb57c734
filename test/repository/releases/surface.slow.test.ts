import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT, Sandbox } from '../../support/sandbox';
import { functionsOf, routesOf } from './programs';
import { recordOf, releases } from './records';
import { shopFor } from './shop';
import { answerTo, fieldsOf, helpOf, hintFor, lostFields, namesOf } from './surface';

const required = (args: string[]) => args.filter((one) => one.startsWith('<')).length;
const most = (args: string[]) => (args.at(-1)?.includes('...') ? Infinity : args.length);

describe.each(releases())('what %s offered', (release) => {
  const { names, commands, hints, calls, functions = [], routes = [], project } = recordOf(release, 'surface');
  let box: Sandbox;
  beforeAll(() => {
    box = shopFor(ROOT, project);
  });

  test('its slash commands and specialists are there', () => {
    expect(namesOf(ROOT)).toEqual(expect.arrayContaining(names));
  });

  test.for(commands)('kasi $command takes its arguments and flags', ({ command, arguments: args, flags }) => {
    const now = helpOf(box, command);
    expect(now.exists).toBe(true);
    expect(flags.filter((flag) => !now.flags.includes(flag))).toEqual([]);
    expect(required(now.arguments)).toBeLessThanOrEqual(required(args));
    expect(most(now.arguments)).toBeGreaterThanOrEqual(most(args));
  });

  test.for(hints)('$prompt gets its hint line', ({ prompt, hint }) => {
    expect(hintFor(box, prompt)?.slice(0, hint.length)).toBe(hint);
  });

  // One test, as each call builds on those before it.
  test('each call keeps its exit status and its JSON fields', { timeout: 600_000 }, async () => {
    for (const { call, status, fields } of calls) {
      const now = answerTo(box, call);
      if (!now) continue;
      expect.soft(now.status, `kasi ${call}: ${now.stderr}`).toBe(status);
      expect.soft(lostFields(fields, now.fields), `kasi ${call}`).toEqual([]);
      await new Promise(setImmediate);
    }
  });

  test.runIf(functions.length > 0)("its library's functions are there", () => {
    expect(functionsOf(box)).toEqual(expect.arrayContaining(functions));
  });

  test.runIf(routes.length > 0)('after those calls, each route keeps its status and its JSON fields', async () => {
    const now = await routesOf(
      box,
      routes.map(({ request }) => request),
    );
    for (const [at, { request, status, fields }] of routes.entries())
      expect.soft([now[at].status, lostFields(fields, now[at].fields)], request[0]).toEqual([status, []]);
  });
});

test('a field that is gone or has another type is lost; a new one, or a value for a null, is not', () => {
  const before = fieldsOf({ rows: [{ line: 1, note: null }] });
  expect(lostFields(before, fieldsOf({ rows: [{ line: 2, note: 'a', more: true }] }))).toEqual([]);
  expect(lostFields(before, fieldsOf({ rows: [{ line: '2' }] }))).toEqual(['.rows[].line:number', '.rows[].note']);
});

test('a subcommand that is gone is not mistaken for its parent', () => {
  expect(helpOf(new Sandbox(), 'mission gone').exists).toBe(false);
});
