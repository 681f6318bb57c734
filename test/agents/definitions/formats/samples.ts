import { stringify } from 'yaml';

const NEXT = 'success: { action: continue }, fail: { goto: a }';
const BETTY = 'name: a.b\nversion: 1.0.0\ndescription: Does\nstatus: active';
const SPEC = `spec_version: "0.3.0"
name: A
max_iterations: 3
model: { name: gpt-4o, provider: openai }
interfaces: [{ type: webhook, prompt: "\${http:payload.a}", subscription: { protocol: websub } }]
tools: { mcp: [{ name: s, transport: { type: stdio, command: s, args: [a] }, tool_filter: { allow: [get] } }] }
skills: [{ type: local, path: ./kit }]`;

/** What the samples refer to. */
export const SURROUNDINGS = {
  'registry/skills.json': '{"skills": [{"name": "a.b"}]}',
  'kit/SKILL.md': '---\nname: kit\ndescription: Helps\n---\nHelp.\n',
  'notes.md': 'Notes',
  'aide.yaml': 'name: aide\ndescription: Helps',
  'aide.agentuse': '---\nmodel: openai:gpt-5\n---\nHelp.\n',
  'knock/aide.md': 'Help.',
  '.yapflows/agents/aide.md': 'Help.\n',
  '.yapflows/memory/default.md': 'Remember.\n',
  '.yapflows/skills/kit/SKILL.md': '---\ndescription: Helps\n---\nHelp.\n',
  '.yapflows/environments/b.json': '{"id": "b", "name": "B", "provider_id": "openrouter", "model": "m"}\n',
  'agents/aide.md': '---\nname: Aide\nchain: []\n---\n## Instructions\nHelp.\n',
  '.agents/b.ts': "export default { id: 'b', displayName: 'B', model: 'm' };\n",
  'shapes.py': 'class Note(BaseModel):\n    title: str\n',
};

export interface Sample {
  name: string;
  fields: string;
  /** With a body, the fields are its front matter. */
  body?: string;
}

/** The sample's file, with `data` as its fields. */
export function written({ name, body }: Sample, data: unknown): string {
  if (name.endsWith('.json')) return JSON.stringify(data, null, 2);
  if (name.endsWith('.ts')) return `export default ${JSON.stringify(data, null, 2)}`;
  return body === undefined ? stringify(data) : `---\n${stringify(data)}---\n${body}\n`;
}

/** A valid file of each format. */
export const SAMPLES: Record<string, Sample> = {
  'claude-agent': {
    name: '.claude/agents/a.md',
    fields:
      'name: a\ndescription: Does\ntools: [Read]\nmodel: haiku\nskills: [kit]\nmcpServers: [{ s: { command: s } }]',
    body: 'Work.',
  },
  'claude-command': { name: '.claude/commands/a.md', fields: 'description: Does\nallowed-tools: Read', body: 'Work.' },
  'claude-skill': { name: 'a/SKILL.md', fields: 'name: a\ndescription: Does', body: 'See [notes](../notes.md).' },
  'betty-agent': {
    name: 'agents/a/agent.yaml',
    fields: `${BETTY}\ncapabilities: [a]\nskills_available: [a.b]\nreasoning_mode: oneshot\npermissions: [read]`,
  },
  'betty-skill': {
    name: 'skills/a/skill.yaml',
    fields: `${BETTY}\ninputs: []\nentrypoints: [{ handler: a.py, permissions: [read] }]`,
  },
  'betty-workflow': {
    name: 'workflows/a.yaml',
    fields: 'name: a\nfail_fast: false\nsteps: [{ skill: hook.register, args: [a.yaml], required: true }]',
  },
  'betty-hook': {
    name: 'hook.yaml',
    fields: 'name: a\nversion: 1.0.0\ndescription: Does\nevent: on_commit\ncommand: a\nwhen: { pattern: "*" }',
  },
  'betty-registry': { name: 'registry/agents.json', fields: 'registry_version: 1.0.0\nagents: [{ name: a, path: a }]' },
  'employee-md': {
    name: 'employee.md',
    fields: `role: { title: Tester, level: mid }
lifecycle: { status: active }
permissions: { tool_access: [Read] }
guardrails: { prohibited_actions: [git push] }
integration: { mcp_servers: [{ name: s, endpoint: "https://example.invalid" }] }`,
  },
  agentuse: {
    name: 'a.agentuse',
    fields: `model: openai:gpt-5
schedule: 5m
subagents: [{ path: ./aide.agentuse, name: aide }]
mcpServers: { s: { command: ./s, requiredEnvVars: [A] } }
tools: { bash: { commands: [ls] }, filesystem: [{ path: ".", permissions: [read] }] }`,
    body: 'Work.',
  },
  knockagent: {
    name: 'knock/main.md',
    fields: 'desc: Does\nmodel: openai/gpt-4o\nhandoffs: aide\nagents: [aide]\ninput: { prefix: Please }',
    body: '{{ user }} @(./aide)',
  },
  afm: { name: 'a.afm.md', fields: SPEC, body: '# Role\nAide.\n# Instructions\nWork.' },
  agentfactory: { name: 'a.md', fields: SPEC, body: '# Role\nAide.\n---\n# Instructions\nWork.' },
  plan: { name: 'plans/260101-0900-a/plan.md', fields: 'title: A\nstatus: pending', body: '[One](./phase-01-a.md)' },
  automagent: {
    name: 'team.yaml',
    fields: `kind: team
name: a
description: Does
context: [{ file: notes.md }]
agents:
  - { name: a, description: Does, model: { id: m }, tools: [{ name: read-file }], handoff: { to: b } }
  - { name: b, description: Does, instructions: { system: { file: notes.md } }, handoff: [{ to: a, condition: redo }] }
routing: { entry: a, type: loop }`,
  },
  'automagent-compose': {
    name: 'pair.yaml',
    fields: `kind: compose
name: a
description: Does
agents: [{ ref: ./aide.yaml, role: a }, { ref: "@us/aide:1", role: b }]
workflow: { type: parallel, steps: [{ agent: a }, { agent: b, input_from: a }] }`,
  },
  glyph: {
    name: 'flow.md',
    fields: 'name: a\noptions: { model: gpt-5, cwd: ., allowed_tools: [Read], reasoning_effort: low }',
    body: '## Step: a\n```bash\ntrue\n```\n## Step: b\nSay {{ stdout }}\n## Step: c\nexecute:\n  file: shapes.py',
  },
  hikari: {
    name: 'a.agent.yml',
    fields: `version: "0.1"
structure:
  id: a
  constants: { A: b }
  action:
    id: all
    chain:
      - { id: a, llm: { prompts: [{ constant: A }, { user: "{{a}}" }], memory: [{ from: a }], hold: true } }
      - { id: b, extractor: { values: [{ description: A, target: { slot: { name: a } } }], ${NEXT} } }
      - { id: c, combined: [{ id: d, set-slot: { values: [{ path: { name: a }, value: "[1]" }] } }] }
      - { id: e, conditions: [{ name: a, condition: { equals: 1 } }], flow: { goto: a } }`,
  },
  'quick-agent': {
    name: 'agents/a.md',
    fields: `name: A
tools: [filesystem.read_text, agent.call]
safe_dir: a
schemas: { Note: "shapes:Note" }
chain: [{ id: a, kind: structured, prompt_section: "step:a", output_schema: Note }]
output: { file: a.json }
handoff: { enabled: true, agent_id: a }`,
    body: '## step:a\nWork.',
  },
  codebuff: {
    name: '.agents/a.ts',
    fields: 'id: a\ndisplayName: A\nmodel: m\ntoolNames: [spawn_agents]\nspawnableAgents: [b]',
  },
  'yapflows-agent': { name: '.yapflows/agents/a.md', fields: 'provider: claude-cli\nmodel: haiku', body: 'Work.' },
  'yapflows-environment': {
    name: '.yapflows/environments/a.json',
    fields: 'id: a\nname: A\nprovider_id: claude-cli\nmodel: haiku',
  },
  'yapflows-task': { name: '.yapflows/tasks/a.md', fields: 'cron: 0 9 * * *\nagent: aide', body: 'Work.' },
  'yapflows-trigger': {
    name: '.yapflows/triggers/a.json',
    fields: 'name: a\nagent_id: aide\nenvironment_id: a\nprompt_template: "{{payload}}"',
  },
};
