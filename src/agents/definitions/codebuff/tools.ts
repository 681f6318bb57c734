import { relative, resolve } from 'node:path';
import { z } from 'zod';
import { isKasiError } from '../../../base/errors';
import { asObject, asString } from '../../../base/json';
import { rewriteText } from '../../../base/rewrite';
import { readSource, readText } from '../../../base/text';
import { confined, writeAtomic } from '../../../base/write';
import type { Agent, Json, Runner, Template } from '../model';
import type { ChangeHook } from './change-hooks';

export const MAX_TURNS = 25;

/** Claude Code's tools for each that a model may have. */
export const HOST_TOOLS = new Map(
  Object.entries({
    read_files: ['Read'],
    write_file: ['Write'],
    create_plan: ['Write'],
    str_replace: ['Edit'],
    code_search: ['Grep'],
    find_files: ['Glob', 'Grep'],
    glob: ['Glob'],
    list_directory: ['Glob'],
    run_terminal_command: ['Bash'],
    web_search: ['WebSearch'],
    read_docs: ['WebFetch'],
    add_subgoal: ['TodoWrite'],
    update_subgoal: ['TodoWrite'],
    write_todos: ['TodoWrite'],
    // Claude Code does these without a tool.
    spawn_agents: [],
    set_output: [],
    end_turn: [],
    think_deeply: [],
    add_message: [],
    // The model calls these in writing.
    spawn_agent_inline: [],
    spawn_agents_async: [],
    set_messages: [],
    run_file_change_hooks: [],
  }),
);

const helper = (name: string, prompt: string, tools: string[]): { key: string; agent: Agent } => ({
  key: `(${name.replace('-', ' ')})`,
  agent: { name, description: '', prompt: [prompt], model: 'haiku', tools, maxTurns: MAX_TURNS },
});

/** Codebuff's servers answer these tools. When a generator yields one, a small agent does. */
export const HELPERS = {
  find_files: helper(
    'file-finder',
    'Find the files of this project that fit the description. Give their relative paths, best first.',
    ['Read', 'Glob', 'Grep'],
  ),
  web_search: helper(
    'web-searcher',
    'Search the web for this. Report what you find, with the address of each source.',
    ['WebSearch'],
  ),
  read_docs: helper(
    'docs-reader',
    "Find this library's official documentation. Give the passages on the topic, with their addresses.",
    ['WebSearch', 'WebFetch'],
  ),
};

/** The tools that handleSteps can call on the project. Each gives the value of its one result part. */
type Tool = (input: unknown, id: string, runner: Runner, hooks: ChangeHook[]) => Promise<Json>;

const tool =
  <Input>(
    schema: z.ZodType<Input>,
    work: (input: Input, id: string, runner: Runner, hooks: ChangeHook[]) => Promise<Json>,
  ): Tool =>
  async (input, id, runner, hooks) => {
    const { data, error } = schema.safeParse(input);
    return error ? { errorMessage: z.prettifyError(error) } : work(data, id, runner, hooks);
  };

/** As in Codebuff, a file that cannot be used is a result, and the generator goes on. */
function withFile(name: string, { cwd }: Runner, work: (path: string) => Json): Json {
  let path: string;
  try {
    path = confined(cwd, resolve(cwd, name));
  } catch {
    return { path: name, errorMessage: 'It lies outside the working folder.' };
  }
  try {
    return work(path);
  } catch (error) {
    if (!isKasiError(error)) throw error;
    return { path: name, errorMessage: error.message };
  }
}

async function shell(inline: string, env: Record<string, Template>, cwd: string, id: string, runner: Runner) {
  const step = { id, source: { inline }, env, cwd: resolve(runner.cwd, cwd), miss: 'next' as const };
  const { stdout, stderr, exit_code } = asObject(await runner.run({ kind: 'code', language: 'bash', ...step }));
  return { stdout: asString(stdout) ?? '', stderr: asString(stderr) ?? '', exitCode: Number(exit_code) };
}

const cwd = z.string().default('.');
const replacement = z.object({ old: z.string().min(1), new: z.string(), allowMultiple: z.boolean().optional() });

function replace(path: string, name: string, replacements: z.infer<typeof replacement>[]): Json {
  let text = readText(path);
  for (const { old, new: fresh, allowMultiple } of replacements) {
    const parts = text?.split(old) ?? [];
    if (parts.length < 2 || (parts.length > 2 && !allowMultiple))
      return {
        file: name,
        errorMessage: `The old text occurs ${Math.max(parts.length - 1, 0)} times, so nothing changed.`,
      };
    text = parts.join(fresh);
  }
  const changed = text;
  // The file keeps its encoding and line ends.
  if (changed !== undefined) rewriteText(path, () => changed);
  return { file: name, message: 'Updated.' };
}

const write = (name: string, content: string, id: string, runner: Runner): Promise<Json> =>
  runner.once(id, async () =>
    withFile(name, runner, (path) => {
      writeAtomic(path, content);
      return { file: name, message: 'Written.' };
    }),
  );

/** With no files named, every hook runs. */
async function runChangeHooks({ files }: { files: string[] }, id: string, runner: Runner, hooks: ChangeHook[]) {
  const { minimatch } = await import('minimatch');
  const paths = files.map((file) => relative(runner.cwd, resolve(runner.cwd, file)));
  const results: Json[] = [];
  for (const { name, command, cwd, filePattern } of hooks) {
    const isDue = !filePattern || paths.length === 0 || paths.some((path) => minimatch(path, filePattern));
    if (isDue) results.push({ hookName: name, command, ...(await shell(command, {}, cwd, `${id} ${name}`, runner)) });
  }
  return results;
}

export const PROJECT_TOOLS = new Map<string, Tool>(
  Object.entries({
    read_files: tool(z.object({ paths: z.array(z.string()) }), ({ paths }, id, runner) =>
      runner.once(id, async () =>
        paths.map((name) => withFile(name, runner, (path) => ({ path: name, content: readSource(path) ?? null }))),
      ),
    ),
    write_file: tool(z.object({ path: z.string(), content: z.string() }), ({ path, content }, id, runner) =>
      write(path, content, id, runner),
    ),
    create_plan: tool(z.object({ path: z.string(), plan: z.string() }), ({ path, plan }, id, runner) =>
      write(path, plan, id, runner),
    ),
    web_search: tool(z.object({ query: z.string().min(1) }), async ({ query }, id, runner) => ({
      result: await runner.run({ kind: 'prompt', id, agent: HELPERS.web_search.key, prompt: [query] }),
    })),
    read_docs: tool(
      z.object({ libraryTitle: z.string().min(1), topic: z.string().default('an overview') }),
      async ({ libraryTitle, topic }, id, runner) => {
        const prompt = [`Library: ${libraryTitle}\nTopic: ${topic}`];
        return { documentation: await runner.run({ kind: 'prompt', id, agent: HELPERS.read_docs.key, prompt }) };
      },
    ),
    run_file_change_hooks: tool(z.object({ files: z.array(z.string()) }), runChangeHooks),
    str_replace: tool(
      z.object({ path: z.string(), replacements: z.array(replacement) }),
      ({ path: name, replacements }, id, runner) =>
        runner.once(id, async () => withFile(name, runner, (path) => replace(path, name, replacements))),
    ),
    run_terminal_command: tool(
      z.object({ command: z.string(), cwd, process_type: z.literal('SYNC').optional() }),
      async ({ command, cwd }, id, runner) => ({ command, ...(await shell(command, {}, cwd, id, runner)) }),
    ),
    code_search: tool(
      z.object({ pattern: z.string(), flags: z.string().default(''), cwd }),
      ({ pattern, flags, cwd }, id, runner) => {
        const words = flags.split(/\s+/).filter(Boolean);
        if (words.some((word) => !/^-[iwlFn]$/.test(word)))
          return Promise.resolve({ errorMessage: 'Only the flags -i, -w, -l, -F and -n can be used here.' });
        const options = ['-rnI', ...(words.includes('-F') ? [] : ['-E']), ...words].join(' ');
        const grep = `grep ${options} --exclude-dir=.git --exclude-dir=node_modules --exclude-dir=.kasidit -e "$PATTERN" .`;
        return shell(grep, { PATTERN: [pattern] }, cwd, id, runner);
      },
    ),
    find_files: tool(
      z.object({ prompt: z.string().optional(), query: z.string().optional() }),
      async ({ prompt, query }, id, runner) => {
        const schema = {
          type: 'object',
          properties: { paths: { type: 'array', items: { type: 'string' } } },
          required: ['paths'],
        };
        const found = await runner.run({
          kind: 'prompt',
          id,
          agent: HELPERS.find_files.key,
          prompt: [prompt ?? query ?? ''],
          schema,
        });
        return (asObject(found).paths as string[]).map((path) => ({ path }));
      },
    ),
  }),
);
