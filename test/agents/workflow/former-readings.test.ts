import { createHash } from 'node:crypto';
import { describe, expect, test, vi } from 'vitest';
import { loadDefinition } from '../../../src/agents/definitions';
import { requireTrust } from '../../../src/agents/workflow/trust';
import { writeTrust } from '../../../src/steer/rules';
import { contract } from '../../support/team';
import { home } from './support';

const SERVER = 'mcpServers: { s: { command: serve } }';

/** Each file, an edit that gives it more power, and what version 1.0.1 made of it in the folder /p. */
const CASES = [
  {
    name: 'employee.md',
    text: contract({ economy: { budget_limit: 5 }, permissions: { tool_access: ['Edit'] } }),
    edit: ['Edit', 'Bash'],
    read: {
      format: 'employee-md',
      path: '/p/employee.md',
      name: 'Engineer',
      description: 'senior Engineer',
      main: 'Engineer',
      unsupported: [],
      notes: ['economy is not applied'],
      agents: {
        Engineer: {
          name: 'Engineer',
          description: 'senior Engineer',
          prompt: ['You are an agent, employed as: senior Engineer.'],
          servers: [],
          tools: ['Edit', 'MultiEdit'],
          deniedTools: [],
        },
      },
    },
  },
  {
    name: 'a.agentuse',
    text: `---\nmodel: anthropic:claude-sonnet-4-0\napproval: true\n${SERVER}\n---\nWork.\n`,
    edit: ['serve', 'other'],
    read: {
      format: 'agentuse',
      path: '/p/a.agentuse',
      name: 'a',
      description: '',
      main: 'a',
      unsupported: [],
      agents: {
        a: {
          name: 'a',
          description: '',
          prompt: [
            'Work.',
            '\n\nBefore you publish, send or finalise anything, show it to the user and ask for their approval. Go on only if they give it.',
          ],
          asksUser: true,
          model: 'anthropic:claude-sonnet-4-0',
          maxTurns: 100,
          servers: [{ name: 's', transport: 'stdio', command: 'serve', args: [], env: {} }],
          requiredEnv: [],
          subagents: [],
          tools: [],
        },
      },
      notes: ['the agent is told to ask for approval: no code makes it, and the wait has no timeout'],
    },
  },
];

describe.each(CASES)('trust that version 1.0.1 gave $name', ({ name, text, edit: [from, to], read }) => {
  async function asks(now: string) {
    const box = home({ [name]: now });
    const stored = JSON.stringify(read).replaceAll('"/p', JSON.stringify(box.project).slice(0, -1));
    const content = createHash('sha256').update(`[${stored},{}]`).digest('hex');
    writeTrust(box.project, { [`run:${box.path(name)}`]: { content } });
    const approve = vi.fn(async () => {});
    const place = { project: box.project, cwd: box.project };
    await requireTrust(await loadDefinition(box.path(name), box.project), place, approve);
    return approve.mock.calls.length > 0;
  }

  test('still holds', async () => expect(await asks(text)).toBe(false));
  test('does not cover an edit', async () => expect(await asks(text.replace(from, to))).toBe(true));
});
