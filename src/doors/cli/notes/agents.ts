/** Limits, formats and JSON for other tools' agents, by subcommand. */
export const AGENTS: Record<string, string> = {
  validate: `
An error is what the format's own tools refuse, or a secret. A warning is what they accept and is
likely a slip: a misspelt field, a missing sub-agent, a cycle, an unpinned model, a contract named
for no agent. A password-like example in a prompt's text is a warning; a token or private key is an
error anywhere. Most checks of references wait until the file's fields are sound.

A file of no known format is an error when named, with the format unknown, and is passed over in a
folder. A folder is searched whatever git ignores, apart from dependencies, build output and links
to other folders. Nothing is fetched.

Limits:
- A file, or a KnockAgent prompt with its imports: 1 MB. employee.md: 10 MB. A registry: 16 MB and
  5,000 entries.
- All that one file pulls in: 32 MB. KnockAgent: 500 imports, and 5,000 Liquid tags.
- YAML: 64 deep; 200,000 tokens; 100,000 values once aliases are expanded
- Definitions that start each other: 200, and 16 deep. KnockAgent: 100 agents, and the first 200
  names of a list.
- An automagent team: 100 members. A composition, or a Quick Agent chain: 200 steps.
- A Codebuff file with its imports: 200 files
- References: Inside the checkout or project, links resolved. Outside one, inside the folder that
  you named or the file's own.
- A folder: 100,000 files of the kinds that can be definitions
- Problems shown for a file: 400, of which 200 warnings

Files may be UTF-8 or UTF-16, with any line ends. A definition in a legacy code page is refused with
its line. A file that it pulls in is named in the same way, by kasi validate or when it is loaded.

JSON: {ok, results: [{path, format, ok, problems: [{severity, file, line, field, message, cure}]}]}

With --policy, each result also has success, manifest_type, violations: [{field, rule, message,
severity}], violation_count and message, and the whole has success, mode, message, total_manifests,
passed and failed.`,

  register: `
--json gives Betty's {ok, status, errors, path, details}, where status is success or failed; for
several files, {ok, results}. An entry replaces the one of the same name, and records the file's
format and path. A Betty skill goes into skills.json beside the agents.

/kasi-multi is offered up to 20 imported and registered agents. It dispatches a subagent with the
Agent tool, and any other with kasi run. An archived agent, or one whose file is gone, is left out.`,

  import: `
An unset Liquid variable is false in a test, empty in a loop, and printed as <name>. --json gives
{ok, name, format, path, written, notCarried}. Another vendor's model becomes a Claude tier. A team
or a flow is refused, and a Claude Code subagent is copied as it is, without the hooks, mcpServers
and permissionMode that the host ignores in a plugin's agent.

Rights never widen. A subagent has each tool whole or not at all, so a limited tool is withheld and
listed. kasi run keeps such limits.

What the definition has, and what the subagent gets:
- No tools: None
- Some commands allowed, or some prohibited: No Bash
- File access to less than the project: None of those file tools
- Sub-agents or hand-offs: No Agent tool, since it reaches every agent
- An MCP server: The server, and a hook that refuses the tools outside its filter

Claude Code starts a subagent's servers only in a folder that you trust. Secrets stay variable
references. The host fills them in only in headers, so a program that needs one under another name,
or in an argument, is started through sh. One in a server's address is listed for you to write out.`,

  run: `
- --input: An object, a list, a quoted string, a number or a boolean is read as JSON.
- --set: A number is read as one: write v='"1.10"' to keep it as text.
- --payload: It fills a trigger's or webhook's prompt in place of --input. No server is started.
- --answer: After these, lines of stdin are used; with none left the run is pending.
  It never approves: a gated step or tool call is shown whole, and only a line y or yes on stdin,
  outside Claude Code, approves it. Any other line refuses, and is the reason.
- --dry-run, --mermaid: A TypeScript definition needs your trust first, since reading it runs it.

The output goes to stdout, and progress to stderr, with each line that a step writes or prints,
redacted, up to 20,000 lines a stream. Inside Claude Code those lines are left out.

The exit status is 0 when done, 2 if the run could not start, and 130 if interrupted. It is 1 if a
step failed, a limit was reached, an answer is awaited or, with --strict, a claim is unsupported.

If kasi is killed outright, a watcher stops its steps and what they started, and so does the next
run of that definition, before it begins. On Windows only the steps' own processes end.

Ctrl-C or a closed pipe stops every child. What a step leaves in the background is stopped when the
run ends, unless it has detached itself.

A prompt step's answer, structured or not, is judged against its own transcript and its sub-agents'
work, even without the plugin installed. It may rely on earlier steps, Bash steps included, for a
claim that a check passed or a finding about a file that its message names. Extract, validate and
summarise steps report what others said, and are not judged.

What a model step may do:
- Your own allow rules do not widen a grant. Your other settings, hooks and plugins apply, as do
  your deny and ask rules and the project's.
- The project's contract and trusted rules hold, in Bash steps too.
- A step's message is kept out of the prompt log.
- An agent that is meant to have all tools, such as a Claude Code agent without tools, runs under
  your user-level permissions and MCP servers.
- A project's hooks, allow rules, .mcp.json and CLAUDE.md are not loaded: headless Claude Code would
  not ask whether you trust them. A project may turn on a plugin that you have installed, but never
  overrides your own choice for one.
- Folder limits bind the file tools. A step that has any Bash rule can also run the read-only
  commands that Claude Code always allows, and a granted command can do whatever that command does.
  This is not a sandbox.
- When the granted folders lie inside the working folder, what lies beside them is denied as the
  step starts. A file made there later can be read.
- A sub-agent whose rights would mix with its caller's gets its own session.
- Agents are told to write ASK: <name> to call such a sub-agent, a last line HANDOFF: <name> to hand
  off, and, if they may ask for approval, ASK: user to wait for your answer. No code makes one ask.

Approvals: a request shows control and invisible characters as escapes. It is kept, with its
decision, in the step's "approvals"; a pending run's is "approval" in --json. A step with gated tools
runs without PermissionRequest hooks, which could answer for you, and without a plugin that has one.
If that plugin has a PreToolUse hook too, the step is refused.

Other models: "providers" in the center's config.json maps a provider to an endpoint that speaks the
Anthropic API: {"ollama": {"url": "http://127.0.0.1:11434"}}. Add "keyEnv" to name the variable that
holds its key, and "models" to rename models. With no mapping, a Claude tier stands in.

A step's output stays text. It reaches Bash in a variable, Python as JSON and a URL percent-encoded.
It is never read as a template, a slash command or an @file mention. HTTP steps do not follow
redirects.

A definition needs trust if it runs code, starts or calls a server, calls a URL, grants more than
reading, reaches outside the project, or writes through a link or to a file that other tools obey.
Trust is kept for the project and for the exact content: the definition, its prompts and imports,
and the scripts of up to 8 MB that its steps and servers name. It also holds where each linked file
or folder leads, and a link that changes during a run stops it. Only adding an effort or a turn
limit keeps it. --resume and every scheduled run check it again. It does not cover what those
scripts import or start, and it holds for any input.

A run is kept for 30 days in the center's runs/ folder, readable only by you. <id>.json holds its
state (pending, running, done or failed), and <id>.jsonl a line for each step that ended. Inputs and
outputs are redacted once the run is done. Until then they are exact, because resuming needs them.

--resume [id] keeps the finished steps, by id, and runs the rest, so you can mend a failed step
first. Give it the same input, or none; --set may add a value that it lacked. An interrupted step
starts again, and the limits count afresh. When one parallel branch fails, the others finish first.

Limits:
- An input, a payload, a file that a step reads, a template's result, a program's output, an HTTP
  reply: 16 MB each
- JSON in any of these, or in a model's answer: 200 levels deep
- Steps (--max-steps): 200 by default, counting each hand-off
- Time (--timeout): 3600 seconds by default, not counting waits for your answer
- Steps at once (--parallel): 4 by default
- Cost (--max-cost): No default. A run can overshoot: cost is checked after each model call, and
  parallel steps each get what was left when they began.
- A contract's spend limit: It covers every resumption, and model steps under it take turns.
- A script file: 8 MB. A Bash script and each of its variables must also fit the system's limit on
  one argument, 128 KB on Linux.

--json prints {ok, output, steps, id, status, unsupported, cost, notes, record, error}, and the
question of a pending run. cost covers failed steps and every resumption.
ok means that the run reached its end; unsupported counts claims.
Each step is {id, visit, kind, status, ms, output}, and may have miss or error. A model step adds
model, cost, usage, denied (tools whose calls were refused), refusals ([{tool, reason}]) and claims, which
are as in kasi verify. With --dry-run it prints {ok, output, steps, mermaid, trust, notes}.`,

  schedule: `
- Trust the tasks once from a terminal, and keep --yes out of the crontab: it would trust every
  later edit.
- A task never overlaps itself, even across schedulers. A time that finds it running is skipped, and
  times missed while no scheduler ran are made up with one run.
- A task with a sticky session continues one conversation, under kasi run too.
- An edited prompt takes effect at the next run. A new task or a changed time needs a restart of the
  foreground scheduler.
- An untrusted task, or a broken one in a folder, is reported, and the others run. A named file that
  does not load stops the command.

With --once --json it prints {ok, tasks: [{task, path, status, id, output, unsupported, error}],
problems}; status is a run's, busy or not-due. In the foreground, --json prints one such task a
line.`,
};
