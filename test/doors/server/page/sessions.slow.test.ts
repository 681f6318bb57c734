import { describe, expect, test } from 'vitest';
import { browse, clipped, expectFocusOn, tabTo, withoutBrowser } from '../../../support/browser';
import { Sandbox } from '../../../support/sandbox';
import { Transcript } from '../../../support/transcript';
import { serving } from '../support';
import { addSession, controlsOf, HOSTILE, injected } from './support';

test('the document needs the token, and its policy admits only its own code', async () => {
  const server = await serving(new Sandbox());
  const [bare, first, second] = await Promise.all([server.url, server.page, server.page].map((url) => fetch(url)));
  expect([bare.status, first.status]).toEqual([401, 200]);
  const policy = first.headers.get('content-security-policy');
  expect(policy).toMatch(
    /^default-src 'none'; script-src 'nonce-[^' ]+'; style-src 'nonce-[^' ]+'; connect-src 'self';/,
  );
  expect(policy).not.toBe(second.headers.get('content-security-policy'));
  expect(await first.text()).not.toContain(server.token);
});

describe.skipIf(withoutBrowser)('in Chromium', () => {
  test('a narrow window shows the trend, receipts and verdicts as text, and Back and reload work', async () => {
    const box = new Sandbox();
    const turn = (prompt: string) => new Transcript(box.project).user(prompt).edit(box.path('<b>cart.js'));
    const passing = turn('Fix the total').shell('npm test', 'Tests: 14 passed, 14 total').say('All tests pass.');
    const failing = turn(HOSTILE).shell('npm test', 'Tests: 1 failed, 1 total', 1).say('All tests pass.');
    addSession(box, 'first', '2026-03-02T09:00:00Z', passing);
    addSession(box, 'second', '2026-03-03T09:00:00Z', failing);
    const server = await serving(box);
    const { page, faults } = await browse(box, server.page, { viewport: { width: 400, height: 700 } });
    const { link, heading, shows } = controlsOf(page);

    const name = 'Claims, 2026-03-02 to 2026-03-03: 1 supported, 0 unknown, 1 unsupported';
    await page.getByRole('img', { name }).waitFor();
    await page.getByText('Show as a table').click();
    expect(await page.getByRole('row').last().innerText()).toBe('2026-03-02\t1\t1\t1\t1\t0\t0');
    expect([await injected(page), await clipped(page)]).toEqual([0, []]);

    await tabTo(link(/^<img src/));
    await page.keyboard.press('Enter');
    await expectFocusOn(heading('Session'));
    await page.reload();
    await page.getByText('1 file changed · tests ✗ 1 failed').click();
    await shows('<b>cart.js');
    expect(await page.getByRole('list', { name: 'Claims' }).innerText()).toMatch(
      /unsupported\nAll tests pass.*\n.*npm test/,
    );
    expect([await injected(page), await clipped(page)]).toEqual([0, []]);

    await page.goBack();
    await expectFocusOn(heading('Sessions'));
    expect(faults).toEqual([]);
  });

  test('an empty project says how to begin, and a stopped or restarted server says what to do', async () => {
    const box = new Sandbox();
    const server = await serving(box);
    const { page, faults } = await browse(box, server.page);
    const { link, shows } = controlsOf(page);
    await shows('no Claude Code session yet');
    await link('Agents').click();
    await shows('no agent yet');
    await link('Runs').click();
    await shows('Nothing has run');
    expect([faults, await page.getByRole('alert').count()]).toEqual([[], 0]);

    await server.stop();
    await shows('Start kasi serve again');
    await serving(box, ['--port', new URL(server.url).port]);
    await shows('The server was restarted, and has a new token.');
  });
});
