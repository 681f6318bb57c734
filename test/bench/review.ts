import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from '../support/sandbox';
import { emptyNode, ratio, report, SCALE } from './measure';

/** Plans 5,000 files that are copies of our own source, about 3 KB each, under four languages' checklists. */
export function review() {
  const box = new Sandbox({
    'js/package.json': '{"dependencies": {"express": "4", "pg": "8"}}',
    'php/composer.json': '{"require": {"laravel/framework": "11"}}',
  });
  box.commit();
  box.git('checkout', '-q', '-b', 'feature');
  const sources = box.filesIn(join(ROOT, 'src')).map((path) => readFileSync(path, 'utf8'));
  const total = 5000 * SCALE;
  for (let i = 0; i < total; i++) {
    const language = ['js', 'php', 'py', 'go'][i % 4];
    const lead = i % 10 === 0 ? 'total = eval(formula);\n' : '';
    box.write(
      `${language}/src/module${i % 250}/file${i}.${language}`,
      `${sources[i % sources.length]}${lead}// ${i}\n`,
    );
  }
  box.commit();
  for (const scope of ['.', 'branch']) {
    const job = { box, args: [join(ROOT, 'bin/kasi'), 'review', scope, '--json'] };
    report(`kasi review ${scope}, ${total} files with leads`, ratio(job, emptyNode(box), 11), 10 * SCALE);
  }
}
