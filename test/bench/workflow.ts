import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Sandbox } from '../support/sandbox';
import { report, SCALE } from './measure';

const SESSION = '00000000-0000-4000-8000-000000000000';
const ANSWER = '[high] src/a.js:2 is wrong.';

/** Answers at once and leaves a transcript with 20 reads, so that what is timed is the engine and its verdicts. */
function standIn(box: Sandbox) {
  const rows = Array.from({ length: 20 }, (_, n) => [
    {
      type: 'assistant',
      cwd: box.project,
      message: {
        content: [{ type: 'tool_use', id: `t${n}`, name: 'Read', input: { file_path: box.path('src/a.js') } }],
      },
    },
    {
      type: 'user',
      message: {
        content: [{ type: 'tool_result', tool_use_id: `t${n}`, content: '1\tconst a = 1;\n2\tconst b = 2;' }],
      },
    },
  ]).flat();
  box.write(`../home/.claude/projects/p/${SESSION}.jsonl`, rows.map((row) => `${JSON.stringify(row)}\n`).join(''));
  box.write(
    '../bin/claude',
    `#!/bin/sh\necho '${JSON.stringify({ type: 'result', result: ANSWER, session_id: SESSION })}'\n`,
  );
  chmodSync(box.path('../bin/claude'), 0o755);
  return { PATH: `${join(box.root, 'bin')}${delimiter}${box.env.PATH}` };
}

/** The whole cost of one more step, starting its child included: a long flow against one of a single step. */
export function workflow() {
  const box = new Sandbox();
  const env = standIn(box);
  const total = 100 * SCALE;
  const bodies = { Bash: '```bash\ntrue\n```', model: 'Go on from {{ step_input }}' };
  for (const [kind, body] of Object.entries(bodies)) {
    const timed = (steps: number) => {
      const sections = Array.from({ length: steps }, (_, n) => `## Step: s${n}\n${body}\n`);
      box.write('flow.md', `---\noptions:\n  model: claude-haiku-4-5\n---\n${sections.join('\n')}`);
      const start = performance.now();
      const { status, stderr } = box.kasi(['run', 'flow.md', '--yes', '--max-steps', String(steps)], { env });
      if (status !== 0) throw new Error(stderr);
      return performance.now() - start;
    };
    const each = Array.from({ length: 5 }, () => (timed(total + 1) - timed(1)) / total).sort((a, b) => a - b)[2];
    report(`kasi run, added to each of ${total} ${kind} steps`, each, 50, ' ms');
  }
}
