import type { Json, OwnTool } from '../../definitions';
import { runCode } from '../code';
import type { Data } from '../data';
import type { Run } from '../run';

/** Runs the text that was trusted, and not the file. A plain function gets a thread, where it may start a loop of its own. */
const CALL = `
import asyncio, inspect, sys, types
job = step_input
sys.path.insert(0, job.root)
module = sys.modules[job.module] = types.ModuleType(job.module)
module.__file__ = job.file
module.__package__ = job.module if job.file.endswith('__init__.py') else job.module.rpartition('.')[0]
exec(compile(job.source, job.file, 'exec'), vars(module))
function = getattr(module, job.function)
try:
    value = await asyncio.get_running_loop().run_in_executor(None, lambda: function(**job.input))
    return await value if inspect.isawaitable(value) else value
finally:
    # An exception has to be the last thing printed.
    sys.stdout.flush()
`;

export async function callPython(
  tool: Extract<OwnTool, { kind: 'python' }>,
  input: Json,
  data: Data,
  run: Run,
): Promise<Json> {
  const argument = { literal: { ...tool, input } };
  const step = { kind: 'code', id: tool.name, language: 'python', source: { inline: CALL }, argument } as const;
  return (await runCode(step, data, run)).output;
}
