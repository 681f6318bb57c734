import { expect, test } from 'vitest';
import { call, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { agent, MAIN, STRUCTURED, steps, written } from '../definitions/formats/codebuff-support';
import { kasi, realHost } from './real-host';

test("what a Codebuff agent's model read reaches the generator of the agent that it spawns", async () => {
  const box = new Sandbox({
    [MAIN]: agent("toolNames: ['read_files', 'spawn_agents'], spawnableAgents: ['witness'],"),
    '.agents/witness.ts': steps(
      "yield { toolName: 'set_output', input: { saw: /read_files gave:.*Honey/s.test(agentState.messageHistory[0].content) } }",
      `${STRUCTURED} includeMessageHistory: true,`,
      'witness',
    ),
    'a.txt': 'Honey',
  });
  const spawn = written('spawn_agents', { agents: [{ agent_type: 'witness' }] });
  const host = await realHost(box, [call('Read', { file_path: box.path('a.txt') }), say(spawn), say('Over')]);
  const { status, stdout } = await kasi(box, ['run', MAIN, '--yes', '--input', 'Look'], host.env);
  expect([status, stdout, host.requests[2].text]).toEqual([0, 'Over\n', expect.stringContaining('"saw": true')]);
});
