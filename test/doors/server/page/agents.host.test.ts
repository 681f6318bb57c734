import { describe, expect, test } from 'vitest';
import { realHost } from '../../../agents/workflow/real-host';
import { browse, clipped, expectFocusOn, tabTo, withoutBrowser } from '../../../support/browser';
import { bash, call, type Move, say } from '../../../support/model';
import { Sandbox } from '../../../support/sandbox';
import { serving } from '../support';
import { asksFirst, controlsOf, HOSTILE, injected, subagent } from './support';

async function open(box: Sandbox, moves: Move[]) {
  const host = await realHost(box, moves);
  const server = await serving(box, [], host.env);
  const { page, faults } = await browse(box, `${server.page}#/agents`, { viewport: { width: 400, height: 700 } });
  return { host, server, page, faults, ...controlsOf(page) };
}

/** A move that never ends, and a promise that the model has come to it. */
function stall() {
  let arrive: () => void;
  const reached = new Promise<void>((resolve) => {
    arrive = resolve;
  });
  const move: Move = () => new Promise(() => arrive());
  return { reached, move };
}

describe.skipIf(withoutBrowser)('in Chromium', () => {
  test('with the keyboard alone: search, trust, chat, deny, approve, stop, and take the chat up again', async () => {
    const box = new Sandbox({
      'shipper.md': asksFirst('shipper'),
      '.claude/agents/aide.md': subagent('aide', HOSTILE),
    });
    const long = `touch approved # ${HOSTILE}\n${'# more\n'.repeat(60)}# the end`;
    const stalled = stall();
    const moves = [
      [...say('Let me see.'), ...bash('touch denied')],
      bash(long),
      say(`All tests pass.\n\n${HOSTILE}`),
      stalled.move,
    ];
    const { host, page, faults, link, button, field, heading, shows } = await open(box, moves);
    const { keyboard } = page;
    const press = async (target, key?: 'Shift+Tab') => {
      await tabTo(target, key);
      await keyboard.press('Enter');
    };

    await shows('2 of 2 agents');
    expect([await injected(page), await clipped(page)]).toEqual([0, []]);
    await tabTo(field('Search'));
    await keyboard.type('SHIP');
    await shows('1 of 2 agents');
    await press(link('shipper'));
    await expectFocusOn(heading('shipper'));
    await button('Trust it').waitFor();
    expect(await button('Start a chat').count()).toBe(0);
    await press(button('Trust it'));
    await press(button('Start a chat'));
    await expectFocusOn(field('Message'));
    await keyboard.insertText(HOSTILE);
    await keyboard.press('Enter');

    const approval = page.getByRole('region', { name: 'Approval' });
    await approval.getByText('touch denied').waitFor();
    await page.getByRole('log').getByText('Let me see.').waitFor();
    await expectFocusOn(field('Message'));
    await keyboard.press('Enter');
    await tabTo(field('Reason (optional)'), 'Shift+Tab');
    await keyboard.type('not today');
    await keyboard.press('Enter');
    await press(button('Deny'));

    await approval.getByText('# the end').waitFor();
    await page.reload();
    await approval.getByText('# the end').waitFor();
    expect([await injected(page), await clipped(page), box.exists('approved')]).toEqual([0, [], false]);
    await press(button('Approve'), 'Shift+Tab');
    await page.getByRole('list', { name: 'Claims' }).getByText('unsupported').first().waitFor();
    expect([box.exists('denied'), box.exists('approved')]).toEqual([false, true]);
    expect(host.requests[1].text).toContain('not today');

    await expectFocusOn(field('Message'));
    await keyboard.type('Go on');
    await keyboard.press('Enter');
    await stalled.reached;
    await press(button('Stop'));
    await button('Stop').waitFor({ state: 'detached' });

    await page.goBack();
    await press(page.getByRole('region', { name: 'Earlier chats' }).getByRole('link'));
    await page.getByRole('log').getByText(HOSTILE).first().waitFor();
    expect([await injected(page), await clipped(page), faults]).toEqual([0, [], []]);
  });

  test('a run is cancelled, resumed, and resumed again with the answer that it waits for', async () => {
    const file = '---\nmodel: anthropic:claude-sonnet-4-5\ntools: { await_human: true }\n---\nPlan the release.\n';
    const stalled = stall();
    const moves = [stalled.move, say('ASK: user\nWhich version?'), say(HOSTILE)];
    const { host, page, faults, link, button, field, shows } = await open(
      new Sandbox({ 'planner.agentuse': file }),
      moves,
    );
    await link('planner').click();
    await field('Input for one run').fill(HOSTILE);
    await button('Run once').click();
    await stalled.reached;
    await button('Cancel the run').click();
    await button('Resume').click();
    await shows('Which version?');
    await field('Your answer').fill('Version two');
    await button('Resume').click();
    await page.getByRole('region', { name: 'Output' }).getByText(HOSTILE).waitFor();
    expect(host.requests.at(-1).text).toContain('Version two');
    expect([await injected(page), await clipped(page)]).toEqual([0, []]);

    await link('Runs').click();
    await page.getByRole('row', { name: /planner done/ }).waitFor();
    // A run can end just before the page asks for its events, and Chromium logs that refusal.
    expect([await clipped(page), faults.filter((fault) => !fault.includes('status of 409'))]).toEqual([[], []]);
  });

  test("a webhook's approval is announced; one that lapses is resumed with no answer, and asks again", async () => {
    const bot =
      'name: bot\ndescription: d\ntools: [{name: shell}]\nguardrails: {require_approval: [{pattern: Bash}]}\ntriggers: [{event: push}]\n';
    const box = new Sandbox({ 'agent.yaml': bot });
    const { env } = await realHost(box, [bash('touch early'), bash('touch shipped'), say('Shipped.')]);
    const hasty = await serving(box, ['--yes', '--approval-timeout', '1'], env);
    const { id, status } = (await hasty.ask('/webhook/bot/push?wait', {})).json;
    expect(status).toBe('pending');
    const server = await serving(box, [], env);
    const { page, faults } = await browse(box, `${server.page}#/runs/${id}`);
    const { link, button } = controlsOf(page);
    await button('Resume').click();
    await link('1 approval waiting').click();
    await link('Open the run').waitFor();
    await button('Approve').click();
    await page.getByRole('row', { name: /bot done/ }).waitFor();
    expect([box.exists('early'), box.exists('shipped'), faults]).toEqual([false, true, []]);
  });

  test('the builder goes from an idea to a tested and saved agent, and keeps its draft over a reload', async () => {
    const box = new Sandbox();
    const questions = ['When?', 'With what?', HOSTILE].map((question) => ({ question, assumed: `Guess: ${question}` }));
    const draft = { name: 'toucher', description: HOSTILE, role: HOSTILE, instructions: HOSTILE, tools: ['Bash'] };
    const answers = [{ questions }, draft].map((answer) => call('StructuredOutput', answer));
    const { host, page, faults, link, button, field, heading, shows } = await open(box, [
      ...answers,
      bash('touch made'),
      say('Touched.'),
    ]);
    await link('Build an agent').click();
    await field('What should the agent do?').fill(HOSTILE);
    await button('Continue').click();
    await field('When?').fill('At night');
    expect([await injected(page), await clipped(page)]).toEqual([0, []]);
    await button('Write the draft').click();
    await shows('.claude/agents/toucher.md');
    expect(host.requests[1].text).toMatch(/Answer: At night.*Answer: Guess: With what\?/s);

    await field('Name').fill('../Up');
    await shows('cannot name a file');
    expect(await button('Save').isDisabled()).toBe(true);
    await field('Name').fill('night-toucher');
    await field('What it must never do').fill('safe\u202Eevil');
    await shows('safeU+202Eevil');
    await page.reload();
    await shows('.claude/agents/night-toucher.md');

    await field('A task to try it on').fill(HOSTILE);
    await button('Run the test').click();
    await button('Trust it and run the test').click();
    await shows('The test has ended: done.');
    expect([box.exists('made'), box.exists('.claude/agents')]).toEqual([true, false]);
    expect([await injected(page), await clipped(page)]).toEqual([0, []]);

    await button('Save').click();
    await expectFocusOn(heading('night-toucher'));
    await shows('What it does');
    expect(box.read('.claude/agents/night-toucher.md')).toContain(HOSTILE);
    // Chromium logs the refusal that asked for trust.
    expect([await injected(page), faults]).toEqual([0, [expect.stringContaining('status of 403')]]);
  });
});
