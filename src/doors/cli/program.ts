import { Command, CommanderError } from 'commander';
import { pluginVersion } from '../../base/packages';

type Definition = { define(command: Command): void };

/** The subcommands under their headings in `--help`. A run loads only its own. */
const GROUPS: Record<string, Record<string, () => Promise<Definition>>> = {
  'Check claims and follow a mission:': {
    receipt: () => import('./receipt'),
    verify: () => import('./verify'),
    status: () => import('./status'),
    mission: () => import('./mission'),
    plan: () => import('./plan'),
    mode: () => import('./mode'),
    route: () => import('./route'),
    stats: () => import('./stats'),
  },
  'Review code:': {
    review: () => import('./review'),
    findings: () => import('./findings'),
    checklist: () => import('./checklist'),
  },
  'Understand a project:': {
    graph: () => import('./graph'),
    struc: () => import('./struc'),
    backend: () => import('./backend'),
    ops: () => import('./ops'),
    ui: () => import('./ui'),
    docs: () => import('./docs'),
  },
  'Keep knowledge:': {
    remember: () => import('./remember'),
    search: () => import('./search'),
    runbook: () => import('./runbook'),
    index: () => import('./project-index'),
    promote: () => import('./promote'),
    pull: () => import('./pull'),
    sync: () => import('./sync'),
    'wiki-sync': () => import('./wiki-sync'),
  },
  'Share rules with a team:': {
    rules: () => import('./rules'),
  },
  'Check and run agents:': {
    validate: () => import('./validate'),
    agents: () => import('./agents'),
    run: () => import('./run'),
    runs: () => import('./runs'),
    chat: () => import('./chat'),
    schedule: () => import('./schedule'),
    serve: () => import('./serve'),
    slots: () => import('./slots'),
    import: () => import('./import'),
    register: () => import('./register'),
  },
  'Set up and maintain:': {
    init: () => import('./init'),
    scaffold: () => import('./scaffold'),
    doctor: () => import('./doctor'),
    logs: () => import('./logs'),
  },
};

const COMMANDS = Object.entries(GROUPS).flatMap(([heading, group]) =>
  Object.entries(group).map(([name, load]) => ({ heading, name, load })),
);

const HELP_WORDS = ['--help', '-h', 'help'];

function addCommonOptions(command: Command): void {
  for (const sub of command.commands) addCommonOptions(sub);
  if (command.commands.length > 0) return;
  command.option('--json', 'print JSON').option('--session <id>', 'the session (default: $CLAUDE_CODE_SESSION_ID)');
}

export async function buildProgram(only?: string): Promise<Command> {
  const program = new Command('kasi')
    .description('Keeps a coding agent grounded: one mission at a time, and no claim without evidence.')
    .version(pluginVersion())
    .addHelpText('after', '\nExit status: 0 fine, 1 found problems, 2 could not run.')
    .configureOutput({
      outputError: (text, write) =>
        write(
          `kasi: ${text
            .replace(/^error: /, '')
            .trim()
            .replace(/\.$/, '')
            .replace(/\n/g, ' ')}. See --help.\n`,
        ),
    })
    .exitOverride();
  const named = COMMANDS.filter(({ name }) => name === only);
  for (const { heading, name, load } of named.length > 0 ? named : COMMANDS) {
    (await load()).define(program.commandsGroup(heading).command(name));
  }
  // Declared last, so that it is listed under the last heading and not under one of its own.
  program.helpCommand('help [command]', "show a command's flags, limits and JSON");
  addCommonOptions(program);
  return program;
}

export async function run(args: string[]): Promise<void> {
  try {
    const program = await buildProgram(args[0]);
    if (args.some((word) => HELP_WORDS.includes(word))) (await import('./notes')).addNotes(program);
    await program.parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
