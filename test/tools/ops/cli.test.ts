import { expect, test } from 'vitest';
import { Sandbox } from '../../support/sandbox';
import { SHOP } from './shop';

const BROKEN = {
  'fly.toml': 'KEY = canary',
  'vercel.json': '{"env": {"A": "canary}',
  'render.yaml': 'a: *canary',
  'compose.override.yml': 'services:\n  a: canary: [x',
  '.env.staging': 'canary canary\nA="canary',
};

test.each([
  [['env'], 1],
  [['data'], 0],
  [['infra'], 0],
  [['secrets'], 0],
  [['health'], 0],
  [['connect', 'api', 'db'], 0],
  [['deploy'], 1],
  [['runbook'], 2],
])('kasi ops %s exits %i, and prints no value, from sound files or broken ones', (args, status) => {
  const sound = new Sandbox(SHOP).kasi(['ops', ...args]);
  const broken = new Sandbox({ ...SHOP, ...BROKEN }).kasi(['ops', ...args, '--json']);
  expect(sound.status).toBe(status);
  for (const { stdout, stderr } of [sound, broken]) {
    expect(stdout + stderr).not.toBe('');
    expect(stdout + stderr).not.toMatch(/canary/i);
  }
});

test('a file that cannot be parsed is cited, and the rest is still mapped', () => {
  const run = new Sandbox({ ...SHOP, ...BROKEN }).kasi(['ops', 'data']);
  expect([run.status, run.stdout, run.stderr]).toEqual([
    1,
    expect.stringContaining('api → db'),
    expect.stringContaining('compose.override.yml:2: not valid YAML'),
  ]);
});

test('a runbook is saved with --yes, once', () => {
  const box = new Sandbox(SHOP);
  const { path } = box.kasi(['ops', 'runbook', 'staging', '--yes', '--json']).json;
  expect(box.read(path)).toMatch(/runs: 0[\s\S]*## Steps\n\n1\. .*`docker compose[\s\S]*## Rollback\n\n1\. /);
  expect(box.kasi(['ops', 'runbook', 'staging', '--yes']).stderr).toContain('already has that slug');
});

test("a deploy plan names each language's tests, and not those that the top's script runs", () => {
  const manifest = '{"scripts": {"test": "vitest"}}';
  const files = { Dockerfile: 'FROM node:20\n', 'package.json': manifest, 'web/package.json': manifest };
  const tests = (more) =>
    new Sandbox({ ...files, ...more }).kasi(['ops', 'deploy']).stdout.match(/(?<=Pass the tests: ).*/g);
  expect(tests({})).toEqual(['npm run test']);
  expect(tests({ 'api/pytest.ini': '' })).toEqual(['npm run test', expect.stringMatching(/api.*pytest/)]);
});

test('health says which code it could not search for endpoints', () => {
  const unread = (files) => new Sandbox({ Dockerfile: 'FROM ruby:3\n', ...files }).kasi(['ops', 'health']).stdout;
  expect(unread({ 'routes.rb': "get '/health'\n" })).toContain('Not read: the routes of 1 .rb file (no parser)');
  expect(unread({ 'app.py': 'app = Flask(__name__)\n' })).toContain('Not read: the routes of flask');
  expect(unread({ 'app.js': 'run();\n' })).not.toContain('the routes of');
});
