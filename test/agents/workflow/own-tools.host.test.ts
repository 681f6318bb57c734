import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { call, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { kasi, realHost } from './real-host';
import { serve } from './support';

const KEY = 'k3y/of+the=weather';

test("an AgentFactory REST tool needs trust, gets the model's values encoded, and keeps its key from the model", async () => {
  const asked: string[] = [];
  const address = await serve((request, response) => {
    asked.push(request.url ?? '');
    response.writeHead(request.url?.includes('Atlantis') ? 404 : 200).end(`sunny, for ${request.url}`);
  });
  const box = new Sandbox({
    'weather.md': `---
spec_version: "0.3.0"
name: weather
model: {name: claude-sonnet-4-5}
tools:
  mcp:
    - name: get weather
      transport: {type: http, url: "${address}/in/{CITY}?appid={APPID}"}
      authentication: {type: api-key, api_key: "\${env:WEATHER_KEY}"}
      query_params:
        - {key: city, description: The city, required: true}
        - {key: units, default: metric}
---
# Role
You tell the weather.
`,
  });
  const tool = 'mcp__kasidit__get_weather';
  const host = await realHost(box, [
    call(tool, { city: 'São Paulo/?x=1#', APPID: 'mine' }),
    call(tool, { city: 'Atlantis', units: 'a&b' }),
    call(tool, {}),
    say('It is sunny.'),
  ]);
  const env = { ...host.env, WEATHER_KEY: KEY };
  const refused = await kasi(box, ['run', 'weather.md'], env);
  expect(refused.status).toBe(2);
  expect(refused.stderr).toContain(`calls GET ${address}/in/{input.city}`);
  const done = await kasi(box, ['run', 'weather.md', '--yes'], env);
  expect(done.stdout, done.stderr).toBe('It is sunny.\n');
  const key = encodeURIComponent(KEY);
  expect(asked).toEqual([
    `/in/S%C3%A3o%20Paulo%2F%3Fx%3D1%23?appid=${key}&units=metric`,
    `/in/Atlantis?appid=${key}&units=a%26b`,
  ]);
  const { text, tools } = host.requests[3];
  expect(tools).toEqual([tool]);
  for (const told of ['sunny, for /in/S', 'HTTP 404', "required property 'city'"]) expect(text).toContain(told);
  expect(text).not.toMatch(/k3y/);
});

const hasPython = spawnSync('python3', ['--version']).status === 0;

test.skipIf(!hasPython)("a Quick Agent's Python tool runs, and needs trust again once it is edited", async () => {
  const source = 'def add(a: int, b: int = 1) -> dict:\n    print("noise")\n    return {"sum": a + b // b * b}\n';
  const box = new Sandbox({
    'agents/sums.md':
      '---\nname: Sums\ntools: [maths.add]\nchain:\n  - {id: one, kind: text, prompt_section: "step:one"}\n---\n## step:one\nAdd.\n',
    'tools/maths/tool.json': JSON.stringify({
      id: 'maths.add',
      impl: { kind: 'python', module: 'tools.maths.sums', function: 'add' },
    }),
    'tools/maths/sums.py': source,
  });
  const tool = 'mcp__kasidit__maths_add';
  const host = await realHost(box, [call(tool, { a: 40, b: 2 }), call(tool, { a: 1, b: 0 }), say('It is 42.')]);
  const done = await kasi(box, ['run', 'agents/sums.md', '--input', 'Add.', '--yes'], host.env);
  expect(done.stdout, done.stderr).toBe('It is 42.\n');
  expect(done.stderr).toContain('| def add(');
  for (const told of ['{"sum":42}', 'ZeroDivisionError']) expect(host.requests[2].text).toContain(told);
  box.write('tools/maths/sums.py', `${source}# more\n`);
  expect((await kasi(box, ['run', 'agents/sums.md'], host.env)).stderr).toContain('not trusted');
});
