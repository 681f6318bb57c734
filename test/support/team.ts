import { Sandbox } from './sandbox';

/** By default it blocks every commit. */
export const manifest = (change: object = {}) => ({
  name: 'gate',
  version: '0.1.0',
  description: 'A gate',
  event: 'on_commit',
  command: 'echo boom; false',
  blocking: true,
  status: 'active',
  ...change,
});

export function withRules(changes: object[], files = {}, trusted = true) {
  const box = new Sandbox({
    ...files,
    '.kasidit/registry/hooks.json': JSON.stringify({ hooks: changes.map(manifest) }),
  });
  if (trusted) box.kasi(['rules', 'trust', '--yes']);
  return box;
}

export const contract = (sections: object, status = 'active') =>
  `---\n${Object.entries({ role: { title: 'Engineer', level: 'senior' }, lifecycle: { status }, ...sections })
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
    .join('\n')}\n`;
