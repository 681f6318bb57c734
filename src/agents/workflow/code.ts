import { dirname, join } from 'node:path';
import { KasiError } from '../../base/errors';
import { canonical } from '../../base/path';
import { readText } from '../../base/text';
import type { Step } from '../definitions';
import { type Launch, lastOfBoth } from './child';
import type { Data } from './data';
import type { Outcome } from './record';
import { Halt, type Run } from './run';
import { withScratch } from './scratch';
import { readScript } from './scripts';
import { underTeamRules } from './team-rules';
import { evaluate, mapValues, parseJson, render, SIZE_LIMIT } from './values';

type CodeStep = Extract<Step, { kind: 'code' }>;

export const PROGRAM = { bash: 'bash', python: 'python3' };

/** A test runner's summary comes last. */
const EVIDENCE_LIMIT = 30_000;

/** The job comes as JSON on stdin. The result goes to the file that is its argument, so the code is free to print. */
const PYTHON = `
import sys
sys.path[:] = [folder for folder in sys.path if folder]
import ast, json, os, textwrap, types

class Fields(dict):
    def __getattr__(self, name):
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None

def plain(value):
    if isinstance(value, (set, frozenset)):
        return list(value)
    return vars(value) if hasattr(value, '__dict__') and not isinstance(value, os.PathLike) else str(value)

job = json.loads(sys.stdin.buffer.read(), object_hook=Fields)
result = open(sys.argv.pop(), 'w')
sys.dont_write_bytecode = True
module = sys.modules['step'] = types.ModuleType('step')
module.__file__ = job.path
if 'function' in job:
    import inspect
    sys.path.insert(0, job.folder)
    exec(compile(job.text, job.path, 'exec'), vars(module))
    function = getattr(module, job.function)
    value = function(job.argument) if inspect.signature(function).parameters else function()
else:
    tree = ast.parse('async def step(step_input): pass')
    tree.body[0].body += ast.parse(textwrap.dedent(job.text), '<step>').body
    exec(compile(tree, '<step>', 'exec'), vars(module))
    value = module.step(job.argument)
if isinstance(value, types.CoroutineType):
    import asyncio
    value = asyncio.run(value)
json.dump(value, result, default=plain, allow_nan=False)
result.close()
`;

function sourceOf({ source }: CodeStep, run: Run): string {
  if ('inline' in source) return source.inline;
  const text = readScript(source.file);
  if (text === undefined || text !== run.scripts[source.file])
    throw new Halt(`${source.file}: changed during the run. Resume it, and you will be asked to trust the new code.`);
  return text;
}

async function bash(step: CodeStep, text: string, launch: Launch, run: Run): Promise<Outcome> {
  const args = ['-c', text, 'file' in step.source ? step.source.file : step.id];
  const call = { tool: 'Bash', type: 'shell' as const, command: text, cwd: canonical(launch.cwd, '/') };
  const { code, stdout, stderr } = await underTeamRules(call, run, () => run.children.run({ ...launch, args }));
  return {
    output: { stdout, stderr, exit_code: code },
    miss: code === 0 ? undefined : `exit ${code}. ${lastOfBoth(stdout, stderr)}`.trim(),
    work: { command: text, cwd: launch.cwd, output: `${stdout}${stderr}`.slice(-EVIDENCE_LIMIT), exit: code },
  };
}

/** Gives its result as JSON. */
function python(launch: Launch, run: Run): Promise<string> {
  return withScratch(async (scratch) => {
    const result = join(scratch, 'result.json');
    const args = ['-u', '-X', 'utf8', '-c', PYTHON, result];
    const { code, stdout, stderr } = await run.children.run({ ...launch, args });
    if (code === 0) return readText(result, SIZE_LIMIT) ?? '';
    throw new KasiError(lastOfBoth(stdout, stderr.trimEnd().split('\n').at(-1) || `python3 exited with ${code}.`));
  });
}

export async function runCode(step: CodeStep, data: Data, run: Run): Promise<Outcome> {
  const text = sourceOf(step, run);
  const env = { ...run.env, ...(await mapValues(step.env ?? {}, (template) => render(template, data))) };
  const launch: Launch = {
    program: PROGRAM[step.language],
    args: [],
    cwd: step.cwd ?? run.cwd,
    env,
    signal: run.signal,
    onOutput: (stream, text) => run.options.report({ type: 'output', id: step.id, stream, text }),
  };
  if (step.language === 'bash') return bash(step, text, launch, run);
  const { source } = step;
  const input = JSON.stringify({
    text,
    argument: step.argument ? await evaluate(step.argument, data) : data.previous,
    ...('file' in source
      ? { path: source.file, folder: dirname(source.file), function: source.function ?? 'main' }
      : { path: run.definition.path }),
  });
  const result = await python({ ...launch, input }, run);
  // Python that starts programs may have run any check, and none of it is on record.
  const work = /subprocess|os\.system|pytest|unittest/.test(text) ? { session: 'python' } : undefined;
  return { output: parseJson(result, 'its result') ?? null, work };
}
