import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from '../support/sandbox';
import { emptyNode, peakMegabytes, ratio, report, SCALE } from './measure';

const FOLDER_SIZE = 20;
const pathOf = (n: number) => `part${Math.floor(n / FOLDER_SIZE)}/store${n}`;

const method = (n: number, k: number, other: number) => `
  /** Gives the entries of one kind that are still wanted, after the neighbouring store has had its say. */
  async select${k}(kind: string, options: Options${n} = {}): Promise<Entry${n}[]> {
    const wanted = this.entries.filter((entry) => entry.kind === kind && entry.weight > ${k});
    if (wanted.length === 0) {
      throw new Error(\`Store ${n} has no entry of the kind \${kind}, so there is nothing to select.\`);
    }
    const related = await this.neighbour.select${(k + 1) % 6}(kind, { limit: weigh${other}(wanted.length) });
    return wanted.slice(0, options.limit ?? weigh${n}(related.length));
  }
`;

/** About 4 KB: a class whose methods call into two other files. */
function source(n: number, total: number) {
  const [near, far] = [(n + 1) % total, (n * 7 + 3) % total];
  return `import { Store${near} as Neighbour } from '../${pathOf(near)}';
import { weigh${far} } from '../${pathOf(far)}';

export interface Entry${n} {
  kind: string;
  weight: number;
}

export interface Options${n} {
  limit?: number;
}

export function weigh${n}(count: number): number {
  return Math.max(1, Math.round(count * ${n + 1}) % 100);
}

export class Store${n} {
  private readonly entries: Entry${n}[] = [];

  constructor(private readonly neighbour: Neighbour) {}
${Array.from({ length: 6 }, (_, k) => method(n, k, far)).join('')}}
`;
}

/** 200 files and 0.8 MB of TypeScript. BENCH_SCALE=50 makes it 10,000 files. */
export function graph() {
  const total = Math.round(200 * SCALE);
  const box = new Sandbox();
  for (let n = 0; n < total; n++) box.write(`src/${pathOf(n)}.ts`, source(n, total));
  box.commit();
  const refresh = { box, args: [join(ROOT, 'bin/kasi'), 'graph', 'build'] };
  const build = { ...refresh, before: () => rmSync(box.path('.kasidit'), { recursive: true, force: true }) };
  const pairs = SCALE > 5 ? 1 : 11;
  report(`kasi graph build, ${total} files`, ratio(build, emptyNode(box), pairs), 35 * SCALE);
  report('the same, unchanged', ratio(refresh, emptyNode(box), 11), 4 * SCALE);
  report('memory of the build', peakMegabytes(build), 1024, ' MB');
}
