import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from '../../support/sandbox';
import { contract, manifest } from '../../support/team';

const flow = (name: string, ...scripts: string[]) =>
  `---\nname: ${name}\n---\n${scripts.map((script, index) => `## Step: s${index + 1}\n\`\`\`bash\n${script}\n\`\`\`\n`).join('\n')}`;

/** A chat that needs no model, and counts its beginnings in a lasting slot. */
const SURVEY = [
  { id: 'count', counter: { slot: { name: 'visits', destination: 'global' } } },
  { id: 'name', message: { message: 'Name?', hold: true } },
  { id: 'town', message: { message: 'Town?', hold: true } },
  { id: 'bye', message: { message: 'Bye.' } },
];

/** The small project that a release is recorded on. Each record keeps its own copy, so this one may change. */
export const SHOP: Record<string, string> = {
  'package.json': '{"name":"shop","scripts":{"test":"node --test"},"dependencies":{"express":"4.19.2"}}\n',
  'src/cart.js':
    "const { tax } = require('./tax');\nfunction total(n) {\n  return n + tax(n);\n}\nfunction unused() {}\nmodule.exports = { total };\n",
  'src/tax.js': "require('./cart');\nfunction tax(n) {\n  return n / 10;\n}\nmodule.exports = { tax };\n",
  'src/app.js':
    "const express = require('express');\nconst { total } = require('./cart');\nconst app = express();\napp.get('/health', (req, res) => res.send(total(eval(req.query.n))));\napp.listen(process.env.PORT);\n",
  'index.html': '<link rel="stylesheet" href="app.css?v=1">\n<div class="card">Cart</div>\n',
  'app.css': '.card { width: 200px; padding: 8px; color: #123456; }\n',
  '.env.example': 'PORT=\nDATABASE_URL=\n',
  'compose.yaml':
    'services:\n  web:\n    build: .\n    ports: ["3000:3000"]\n    depends_on: [db]\n  db:\n    image: postgres:16\n',
  'docs/wiki/Home.md': '# Shop\n',
  'plans/260301-cart/plan.md':
    '# Cart\n\n## Phase 1: Total\nStatus: Pending\n- [ ] Round the total\n\n## Phase 2: Tax\nStatus: Pending\n- [ ] Add tax\n',
  'agents/helper.md': '---\nname: helper\ndescription: Reads the cart and explains it\ntools: Read\n---\nExplain.\n',
  'broken/agents/bad.md': '---\nname: Bad Name\ntools: Read\n---\nExplain.\n',
  'flow.md': flow('flow', 'echo once >> steps.log', 'test -f go'),
  'tasks/yearly.agentuse': '---\nmodel: anthropic:claude-sonnet-4-5\nschedule: "0 0 1 1 *"\n---\nGreet.\n',
  'hello.md': flow('hello', 'echo hello'),
  'survey.agent.yaml': JSON.stringify({
    version: '0.1',
    structure: { id: 'survey', action: { id: 'all', chain: SURVEY } },
  }),
  'findings.json':
    '[{"file":"src/app.js","line":4,"type":"injection","severity":"high","confidence":"high","fix_hint":"Drop eval"}]\n',
  'session.jsonl': readFileSync(join(ROOT, 'examples/session.jsonl'), 'utf8'),
  '.kasidit/PATTERNS.md': '# Patterns\n\n## Money\nKeep cents.\n\n## Dates\nKeep UTC.\n',
  '.kasidit/hooks/gate.yaml': JSON.stringify(manifest({ when: { pattern: 'src/**' } })),
  '.kasidit/employee.md': contract({ guardrails: { prohibited_actions: ['git push --force'] } }),
};

export function shopFor(plugin: string, files: Record<string, string>) {
  const box = new Sandbox(files);
  box.plugin = plugin;
  box.commit();
  return box;
}
