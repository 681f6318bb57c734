var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  NOTES: () => NOTES,
  addNotes: () => addNotes
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var AGENTS;
var init_agents = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/agents.ts"() {
    "use strict";
    AGENTS = {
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
line.`
    };
  }
});
var BACKEND;
var init_backend = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/backend.ts"() {
    "use strict";
    BACKEND = {
      backend: `
Actions, their specialist and scope:
- audit, perf: audit-specialist. Routes (GET /orders/7, /api), functions, classes or paths, with
  their callers and three levels of callees
- security: audit-specialist. The same, without callers or callees. A file of routes brings its
  handlers.
- fix: bug-hunter. A sentence. Routes, paths and identifiers in it are looked up.
- scaffold, design: architect-planner. The same

JSON: {action, tier, stack, frameworks, specialist, focus, checklists, routes, files, subgraph,
review}. stack is laravel, node, both or other.

In a session on Haiku or an unknown model, scaffold and design exit 1 with {action, tier, refused}.
With no session nothing is refused.`
    };
  }
});
var CHAT;
var init_chat = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/chat.ts"() {
    "use strict";
    CHAT = {
      agents: `
It lists the definitions in the project's folders, those that are registered, and your own in
~/.claude/agents and ~/.yapflows. It runs no code that you have not trusted, so a TypeScript
definition is known only by its id until you trust it.

kasi run and kasi chat read a word as the first of these that fits:
- A file
- A definition's name, then its file's name without the extension
- team/member, where the team is a name or a file
- A member's name
The project's come before your own. If two fit alike, both are listed and neither runs.

A member runs alone, with its sub-agents and hand-offs, under the trust of its whole definition.

JSON: {agents: [{name, path, format, description, members, trusted, unsupported, origin}], problems:
[{path, message}]}`,
      chat: `
Each line of stdin is a turn, and lines pasted at the prompt are one. Each turn is a run: the limits
count afresh, and the definition is read and its trust checked again. --yes covers it only as it stood
when the chat was opened. A contract's spend limit covers the whole chat.

Replies go to stdout, and the rest to stderr. Ctrl-C stops a turn, and at the prompt it leaves, as do
Ctrl-D and /exit. Piped lines stop at the first turn that fails.

Who answers:
- One agent goes on in its own session. After a hand-off, the agent that took over does.
- A team or a workflow runs once for each message, and its agents are told what was said before.
- A flow that holds for answers runs once for the whole chat. It speaks first, each message answers
  a hold, and the chat ends when the flow does. With --message, or --json and a pipe, its opening
  words are part of the first turn. It can wait for 30 days, as long as a run is kept.

A claim may rest on anything that was read or run in the chat, in a turn that was cut short too.

A chat is kept in the center's chats/ folder until you --delete it, readable only by you and not
redacted. A message is written down before its turn begins. If Claude Code has deleted its own
transcript, the agent is told the last 200,000 characters of what was said, and claims are judged on
the chat's copy. One turn goes on at a time, in whichever process; another is refused. --delete
removes its runs too, but not Claude Code's own transcripts.

With a Yapflows agent, @topic attaches memory/topic.md and #name attaches knowledge/name.md: up to 20
files of 1 MB each.

The exit status is as for kasi run, but waiting for your next message is 0.

--json prints one line a turn: {ok, id, turn, message, reply, output, agent, status, ended, claims,
unsupported, refusals, cost, run, time, error}. id is the chat's, run the run's, and output is reply.
status is done, pending (it asked you something), failed or interrupted. With --list it prints
{chats: [{id, name, file, member, title, turns, started, updated}]}.`,
      slots: `
- global: Shared by the project's flows
- module: Shared by the flows of one folder
- session: One flow's, from run to run and chat to chat
- conversation: Lasts for one run or chat, and is not shown here

A run reads them when it begins, and keeps each as its step ends. Of two runs at once the later
write wins, and a counter counts both. --set on kasi run or kasi chat wins for that run, and is not
itself kept. A project's slots may take 16 MB.

JSON: {slots: [{name, owner, value, updated}]}; with --forget, {forgotten}.`
    };
  }
});
var DOCS;
var init_docs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/docs.ts"() {
    "use strict";
    DOCS = {
      docs: `
The version is the installed one if known, else the locked one. A short name such as laravel or gin
works too. A package that the project lacks exits 1. With no package, the direct dependencies and
the stale notes are listed.

The link is not checked. It leads to that version's manual for a well-known framework or runtime,
and otherwise to its registry page. A topic adds the installed files that are named after it, its
page or search in some manuals, and words for a web search (JSON: topic {source, url, search}).

--save writes .kasidit/knowledge/<package>-<version>-<topic>.md, redacted, or appends to it. A
project's note hides the center's of the same name. A note is stale when its version is no longer in
use. A shorter version in a name covers more: laravel-11-queues.md is current for every 11.x.

Manifests and lock files:
- npm: package.json; package-lock.json and npm-shrinkwrap.json (1 to 3), pnpm-lock.yaml (5 to 9),
  yarn.lock (classic and berry), bun.lock
- Composer: composer.json; composer.lock
- Python: pyproject.toml, Pipfile, requirements*.txt, requirements/*.txt; uv.lock, poetry.lock,
  pdm.lock, Pipfile.lock, else == pins
- Go: go.mod, with its replace lines
- Cargo: Cargo.toml; Cargo.lock
- Ruby: The plain gem lines of Gemfile; Gemfile.lock
- Runtimes: .nvmrc, .node-version, .python-version, .php-version, .ruby-version, .tool-versions,
  rust-toolchain.toml, go.mod

Each package of a monorepo has its own versions, from the nearest lock file that covers it. A range
is never reported as a version. Folders named fixtures or testdata do not count.

bun.lockb, setup.py, .gemspec, and Maven's and Gradle's versions are not read.

Limits:
- A note: 1 MB
- The text of one docs --save: 256 KB
- A manifest; a lock file: 4 MB; 64 MB
- Packages of one ecosystem: 1,000

JSON:
- docs <package>: {package, version, locked, source, url, uses, notes: [{path, scope, version,
  topic, source, stale, text}], problems}
- docs: {packages, stale, problems}
- docs --save: {path, version, saved}

A dependency is {name, ecosystem, version, range, folder, from}. Those in uses and packages also
have locked, source and url.`
    };
  }
});
var GRAPH;
var init_graph = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/graph.ts"() {
    "use strict";
    GRAPH = {
      graph: `
Name a function or method as total, Cart.total, Cart::total, cart.ts#total (the end of a path is
enough) or src/cart.ts:40. A class, a file or a folder means every function in it.

An unknown name or line exits 2. So does an ambiguous name, which lists its candidates, in JSON as
{candidates}.

A function expression takes the name of what holds it, which is exports for module.exports. A
private #x is x. Constructors are constructor, __construct and __init__. An unnamed callback's calls
belong to the function around it. Code outside any function is the node <module>.

Vue, Svelte and Astro components are mapped, and what a template calls, its file's <module> calls.

An answer ends with a line "Not read" when some code is in a language with no parser, too large or
broken. In JSON that is always there, as in kasi struc and kasi backend: notRead: {languages:
{extension: count}, files: [{path, reason}]}. With no callers, namedInTemplates lists the server
templates that have the name.

With no name, impact takes the staged, unstaged and untracked changes. --since takes all since a
commit or, given branch, since the fork from the default branch. dangling lists calls by a name
whose last definition the diff removed. They are found by text, so a library's method of that name
is listed too. unmapped lists changed files that the map does not hold.

A test is certain when its own calls lead to the change. It is also listed when an uncertain edge
leads there, when it imports a changed file, or when it loads a file whose top level is affected, as
an app's is by a route's handler. A test that reaches the code only through a subprocess or a
framework's own loading is not found.

For dead, these count as uses:
- a call, a function passed as a value, or its name as a member or in a string
- an export: JavaScript's, a public method of an exported class, a capital in Go, Python's __all__
  and __init__.py
- a decorator or attribute, an override, or a base class from a library, also through a trait or mixin
- being a public method of a class that a library is given, or that settings name
- a convention: main, magic methods, lifecycle hooks, controllers, middleware, migrations and the
  like
- its name in a template, a settings file, a script, or a source file that was not read in full
- being a member in a file that picks members by computed names

A public function that is not exported has certain: false, because other projects may call it. Test
code is never listed, nor are functions that only dead functions call.

Calls are resolved by lexical scope, then imports, then the receiver's declared or inferred type.
Imports include tsconfig paths and baseUrl, aliases in Vite's or Svelte's settings, $lib, Nuxt's
auto-imports, workspace packages, PSR-4 and go.mod. In Python and PHP
a variable has the value last assigned above its use. In Python a call on a parameter runs whatever
the project passes for it, tests' stand-ins aside, and a call on an entry of a dict or list runs any
of them unless the key is a literal. A call of a decorated function goes to it, not to its wrapper.

Java's classes are found by package and import in every module, the nearest first. A constructor has
its class's name. An overload is certain only when the arguments leave one, and is otherwise a name
edge. Annotated methods, constructors and bean accessors are never dead. Of generated code, only the
accessors of records and Lombok's getters are followed.

Kinds of edge, of which only call is certain:
- call: Scope, imports or types lead to this function.
- override: It overrides or implements the method that is called.
- value: It is passed, stored, or rendered as JSX.
- name: Only the name matches: the receiver is unknown or a structural interface, or this is a
  getter.

Limits:
- Files: Those that git does not ignore, without dependencies (node_modules, vendor), built output
  or links.
- Components: Pug templates and CoffeeScript are not read. A tag is no call of its component, and an
  emitted event no call of its handler.
- One file: 1 MB, and 5 seconds of parsing. Larger, minified and binary files are skipped.
- Settings (tsconfig.json, package.json, composer.json, go.mod and the like): 8 MB. Larger files and
  broken JSON are skipped, and imports that depend on them are not followed.
- Templates and scripts that dead searches for names: 8 MB. A larger one is not searched, and not
  named.
- Syntax errors, or nesting past 400 levels: The rest of the file is used.
- Encodings: UTF-8 and UTF-16. In a legacy code page, letters beyond ASCII are misread. The file
  counts as read in part when that affects its code.
- A match by name: Dropped when more than 12 functions share the name
- Overrides of one method: 200
- Not seen: Calls through events, reflection, computed names and Laravel's facades, and calls from
  one language to another

JSON:
- build: {files, functions, certainEdges, uncertainEdges, languages, parsed, partial: [path],
  skipped: [{path, reason}]}
- show: The totals, and hotSpots: functions with callers and callees counts
- show <name>: {functions, callers, callees}
- callers <name>, callees <name>: The same, with only that side
- extract <names…>: {scopeFile, files, functions, edges}. The file holds {files, functions},
  uncapped.
- impact [names…]: {changed, affected, tests: [{file, certain}], dangling, unmapped}
- trace <from> <to>: {found, edges}
- trace <from>: {edges}, each with its depth
- cycles: {cycles: [{kind, size, length, members, edges}]}. edges starts one way round, of length
  steps.
- dead: {dead}: functions with certain
- export: {edges: [{from, to, certain, kind, line}], nodes: [{id, name, qualified, file, line, end}]}.
  Namesakes in one file have the id file#qualified, as in cart.py#Cart.total, with @line added if
  that is shared too.

A function is {id, name, owner, file, line}, and its id is file#name. An edge is {from, to, file,
line, certain, kind}: its ends are functions (ids in export), and file and line are a place where
the call is made. cycles exits 1 for a cycle of two or more, and dead for a certain result.

Each list but export's stops at 40 rows (--limit) and counts the rest, in JSON as omitted. --mermaid
draws uncertain edges dotted, and with --json fills the field mermaid.`
    };
  }
});
var KNOWLEDGE;
var init_knowledge = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/knowledge.ts"() {
    "use strict";
    KNOWLEDGE = {
      remember: `
A fact takes up to 1,000 characters, and MEMORY.md 1 MB.

A session starts with the newest facts and stored rules that fit in 1,000 characters, and the number
left out. The project's rules are kept before the center's.

JSON: {path, fact, added, redacted}`,
      search: `
A query is plain text, with no operators: don't, a-b, ", OR and NEAR( are looked for as they are.

- Full matches come first. They hold every word but stop words such as how, do and the, which count
  only in double quotes or when there is nothing else. Case, Latin accents and width do not matter.
- Partial matches follow, marked as such, notes before prompts. They hold the rarer words in their
  title or close together, and all that is in double quotes. One common word is not enough.
- A word also finds its other English forms, and from four letters the words that begin with it:
  deploy finds deploying and deployment. A title such as PodCrashLooping is found by its parts.
- In Thai, Lao, Khmer, Burmese, Chinese, Japanese and Korean any part of a sentence is found, down
  to one character. A question finds partial matches by the words that it shares with them.
- Results with the query exactly as typed lead. BM25 orders the rest: a file's name and title count
  four times, a prompt half, and words that stand together more.
- Untouched templates, untouched copies of the built-in checklists and Kasidit's comments are left out.

Filters:
- --project <path or name>: That project's .kasidit/, and the center's rows and prompts that came
  from it. A dot is this project.
- --project all: Everything, with the .kasidit/ of each project that the center knows. Other
  projects' files are read only with --project.
- --since, --until: 2026-04-23 (a whole UTC day), 2026-04-23T16:30Z, or 7d for seven days ago. A
  file's date is the one in its front matter, such as last_run, or else its last change.

By meaning:
- --semantic on shows what it will download, asks, and installs it in the center's cache/semantic/.
  Run it again to resume or repair. HF_ENDPOINT names a mirror. After that no network is used.
- --semantic off deletes the vectors and keeps the downloads. --semantic status tries the model, and
  exits 1 if it fails. All three give {semantic, model, folder, problem} as JSON.
- The default model is for English. "semanticModel" in the center's config.json names another.
- Both rankings are merged. For bare words, full matches stay first. A query with double quotes is
  answered by keywords alone, and so is any query when the model fails: problems then says why.
- All but prompts is embedded, up to about 120 KB of a note. A search embeds what has changed for
  30 seconds at most, and says what is left. --semantic on embeds it all.

The index is an SQLite file in the center's cache/search/. It is readable by you only, holds
redacted text, and may be deleted at any time. Each search first adds what has changed.

Limits:
- A query takes up to 32 words and 1,000 characters.
- When more than 3,000 prompts match, only the latest 3,000 are ranked. Add a word or --until to
  reach older ones. Other sources are always ranked in full.
- Outside titles, a word is not found inside an identifier: token finds api_token, but not getToken.
- Markdown over 8 MB, JSONL over 256 MB, Markdown in a legacy code page and links out of the project
  are left out, and named in problems. A torn JSONL line is skipped, and one in a legacy code page
  is found only by its ASCII. Both are counted there for each file.
- A knowledge/ or checklist folder with over 20,000 files and folders stops the search.

JSON: {results: [{path, line, source, project, ts, snippet}], problems}. A partial match also has
partial: true, and one found by meaning alone semantic: true. Finding nothing exits 0.`,
      runbook: `
A capture leaves out:
- Commands that failed, were interrupted or are still in the background, and pipelines whose output
  shows a failed check.
- Looking around (ls, git log, kubectl get and the like), and calls to kasi.
- An immediate repeat.

A step notes its folder when that is not the project's. If a pipe or a later command hid its exit
status, it is kept and marked [unsure]. Edits made with the editing tools and commands from your own
terminal are not captured.

Commands are redacted, and one that writes a file such as .env is replaced by that file's name. Host
names and addresses stay, so read the draft before you commit it.

A runbook is .kasidit/knowledge/runbooks/<kind>/<slug>-<YYYYMMDD>.md. Its front matter has slug,
kind, title, created, last_run, runs, tags, related and confidence. A change to one of the center's
goes to a copy in the project.

The kinds are deploy, migration, incident, setup, release, data, infra and other. The sections are
Context, Prerequisites, Steps, Verification, Rollback and History. Dates start with the year, and
new ones are in UTC. A capture has confidence medium, and a template unsure.

The limits are 200 captured steps and 1 MB for a runbook, and 5,000 runbooks in a store. A link is
followed only to Markdown inside the project.

In JSON a runbook is its front matter's nine fields, with scope (project or center), path and stale.

JSON:
- The lists: {runbooks, problems}, each runbook with its number
- show: The runbook, with steps (text) and body
- replay: {slug, step, total, text, warnings}, with prerequisites, verification and rollback where
  they are shown
- stats: {total, project, center, kinds, freshness: {fresh, warm, stale}, tags, problems}; fresh is
  up to 30 days
- capture, template: {slug, kind, path, text, steps: [{label, command, folder, check, caveats}],
  written}
- update: The runbook, with written, and steps if they were captured
- link: {changed}, a list of paths`,
      index: `
kasi index rewrites only the block between its two marker comments.

- A line that you edit stays, with a notice if its file goes. Delete it to get the generated one
  back.
- A line that you add stays below the line that it followed.
- A path that opens a line outside the block is not listed again, so a hand-written index only gains
  what it lacks.

A file's purpose comes from its name or first 8 KB, without words in a legacy code page. Ignored,
generated, hidden and secret files are left out, as are images and fonts.

The block takes about 4 KB: the stack, where the program and its routes start, how to test, the files
that most others import, and the folders that hold most of the code. Up to 30 files are listed one by
one. Imports and routes come from the code map, and a line says what that left out. The whole file
may have up to 1 MB.

JSON: {path, changed, added, removed, kept, missing, problems}`,
      promote: `
Types:
- pattern: a ## section of PATTERNS.md; in the center, a row of patterns.jsonl. Named by the
  heading.
- checklist: CHECKLISTS/<name>.md; in the center, checklists/<name>.md. Named by the file's name.
- knowledge: knowledge/**/<name>.md, runbooks too; in the center, the same. Named by its path, file
  name or runbook slug.
- rule: a row of rules.jsonl; in the center, a line of rules.md, or a row of rules.jsonl. Named by
  its text.
- mission: MISSION.md; in the center, a row of missions.jsonl. Named by its id, part of its goal, or
  current.

Names ignore case. Except in a rule or a mission, a space, _ and - are alike. A runbook in archive/
is named by its path.

- Patterns. The center's JSONL files are append-only. The last row of a name counts, but a
  [kasidit-pattern] line never hides a promoted row.
- Checklists. One that the center lacks is pulled from the plugin's own. An unedited copy of the
  plugin's, from any release, is not used by reviews, is not offered for promotion (builtin: true in
  JSON), and with no record counts as the side that has not changed. pull brings it up to date.
- Rules. promote rule takes any sentence, or one word that picks a rule of the project, and adds it
  to rules.md. pull rule takes any words that pick one rule.
- Missions are only promoted, after they end. The row keeps your notes from MISSION.md as summary.
- pull all-for takes a language or framework, and pulls none of the plugin's own checklists. It
  looks at names, tags: and stack: lines, a pattern's file and code blocks, and a rule's words and
  heading. php takes in Laravel's items. laravel takes in PHP's, but not Symfony's.

A conflict exits 1. The incoming text is kept beside the other as <name>_v2, _v3 and so on. Merge
the two, delete the copy, and run again with --resolve.

--resolve replaces the receiving side, and keeps its old text as a numbered copy (for a center
pattern, in its earlier row). Delete a checklist's copy when you are done with it, or reviews follow
both.

Promote refuses an item with a private key, a well-known token, a password in a URL or header, or a
real-looking value assigned to a name such as API_TOKEN. It names the line and never the value. Code
(token = getToken()), placeholders ($API_TOKEN, <your key>), sample passwords (password123,
my-secret-pw) and talk about passwords pass. So can a secret with no telltale name or form, so read
the diff.

Limits:
- A Markdown file takes up to 1 MB, a JSONL file 256 MB, a folder of notes or checklists 20,000
  files and folders, and a promoted rule 1,000 characters.
- sync names each file or line that it cannot read, and compares the rest.
- A link that leads out of the project is neither read nor written through. A link to another kind
  of file, such as .env, is not read either.
- In a sandbox that cannot write the center, promote stops. Pull works, but leaves no record, so the
  next edit on either side shows as a conflict.

JSON: {items: [{type, name, action, path, copy, diff}]}; action is created, updated, unchanged,
behind, conflict or resolved`,
      pull: `
Types, conflicts, limits and JSON are those of kasi promote --help.`,
      sync: `
States:
- up-to-date: The texts are equal.
- local-only, center-only: One side has it.
- local-ahead: Only the project's changed.
- center-ahead: Only the center's changed.
- conflict: Both changed, or they differ with no record.

Promote and pull record what both sides have in the center's gravity.jsonl. A clone or a moved
project starts with no record. Line ends, encoding and blanks at a text's end are ignored.

sync also suggests promoting what has appeared under one name in three projects, and a remembered
fact as a rule. It knows the projects that the center's rows name. Unchanged copies of the plugin's
checklists do not count.

JSON: {items: [{type, name, state, builtin}], suggestions: [{type, name, projects}], problems}`,
      "wiki-sync": `
It reaches the network through your own git and credentials. --apply pushes one commit, never with
force.

- Pages that only the wiki has are removed. Name pages to leave the others alone.
- Hidden files on either side are left alone, and files that git ignores are not sent. Links out of
  docs/wiki/ are skipped.
- Pages are sent as UTF-8 with LF line ends. Other files go as they are.
- A secret in a page or other text file stops the push, with exit 1.
- Local git hooks are off, but the server's still run.
- On GitHub the wiki's repository exists only once you have created a page in the browser.

A wiki takes 5,000 files of 25 MB each.

JSON: {remote, added, changed, removed, skipped, secrets, diff, commit}; commit is null unless it
pushed`
    };
  }
});
var MISSIONS;
var init_missions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/missions.ts"() {
    "use strict";
    MISSIONS = {
      receipt: `
Outside a session it takes this project's latest. It holds the journal against today's files. Without
a journal it reads the transcript, which does not show what scripts or you changed. It exits 0
whatever the checks say.

States:
- pass, fail: how the latest run ended, on the files as they are
- stale: files that it may depend on changed since
- partial: only a run of some files or names is current, and it passed
- running: it is in the background
- unknown: nothing showed how it ended

Left out: CI results, scripts that only may be checks, .kasidit/, temporary files outside the project,
and prose where nothing else happened. "receipt": "off" in config.json hides the line after each turn.

JSON: {changed: [path], checks: [{kind, state, command, passed, failed, skipped}], weakened: [{path,
how}]}; a count is null where the output gave none`,
      verify: `
With no transcript it takes the current session, else this project's latest. It merges subagents'
transcripts in order of time and never opens today's files: it cannot find stale-read, and a file
that does not exist is not-read unless the agent tried to open it.

--all takes the sessions started in this project, its subfolders and its worktrees. A transcript
that cannot be read is named and skipped. An unsupported claim in any place gives exit 1.

Limits, and what happens past them:
- A hook's input: 64 MB. Refused, with a notice
- Claims in one message: 200. The rest are not judged
- A message: 500,000 characters. It is not judged
- A shell command: 256K characters, 1,000 steps, nested 48 deep. Its effects are unknown
- A command's output: 300,000 characters. Only its start and end are read
- A cited file: 8 MB. It is not compared with the disk
- A transcript line: 32 MB. Skipped and counted

JSON: {turns: [{uuid, claims: [{type, text, verdict, reason, evidence}], receipt, subagents:
[{agent, type, uuid, claims}], pullRequests: [{uuid, action, claims}]}], totals, subagentTotals,
pullRequestTotals, skipped}. A turn's uuid is its last assistant text entry, its claims and totals
are the closing messages', and receipt is as in kasi receipt.

With --all: {project, sessions, turns, totals, subagentTotals, pullRequestTotals, catches:
[{session, transcript, time, turn, uuid, place, claim}], unread, torn}`,
      status: `
JSON: {mode, source, tier, mission, claims}; mission is null or {id, goal, state, failures, wave,
attempts, tally, …}`,
      stats: `
JSON: {missions, claims}`,
      mode: `
JSON: {mode, source}`,
      mission: `
done needs one of these after the last change, and otherwise exits 1:
- The mission's --check passed. It can be any command; one with !, ||, a loop or a substitution has
  to be run as written. A narrowed run of it does not count, and nor does a hidden exit status with
  no summary.
- It has no --check, and a test, build, lint or type check passed while none failed.
- You confirmed it: "it works", "confirmed", "ใช้ได้แล้ว", or a plain "yes" straight after done was
  refused.
- It has no --check, and a plan's phase was finished with your approval.

When a check counts:
- npm test && kasi mission done is too early: a check counts only once its Bash call has ended.
- A background run counts if nothing changed after it started.
- Output sent to a log counts once that log is read.
- A prose edit needs a new run only if prose is all that changed, or the check names that file.
- Work that changes nothing, such as research, ends with a --check or your word.

Under a command such as /kasi-fix, a mission also ends by itself with the model's turn, once you have
confirmed it, or once the main thread has run its --check after a change and it passed on the files
as they are. It waits for running specialists and for a plan's phase.

An ended mission is added to missions.jsonl and route-memory.jsonl, and a raised mode falls back.
Its outcome is pass when done, partial when abandoned while pending with no failed round, and
otherwise fail.

A fork (/branch, /fork or --fork-session) starts with a copy of the session's mode, mission and
record. If that session's record cannot be found, you are told. /clear starts afresh. In the session
that you left, the mission shows as left by a fork or left by /clear until you resume it or type
there again.

A goal and a check may each have 1,000 characters. A mission lists its first 200 changed files and
its last 20 failed rounds. A MISSION.md over 8 MB, or not UTF-8 or UTF-16, is left alone with a
warning.

JSON: {ok, missing, mission}`,
      plan: `
Each step ends when:
1. analysis: The model has read the phase. This step alone is taken on its word.
2. implementation: A file has changed. Logs, .kasidit/ and Markdown in the plan's folder do not
  count.
3. tests: A recognised test run passed after the last change to code. --no-test skips this.
4. review: audit-specialist, or an agent with review or audit in its name, was dispatched after the
  last change, and the critical count is 0. A count above 0 calls for a new review.
5. approval: You typed a go-ahead, such as "approve" or "lgtm", after this step began. No flag
  stands in for it.
6. finalise: The status is updated. Your approval also ends a mission that has no --check. Another
  phase cannot start until you have spoken again.

A change after the review sends the run back to tests or review, and voids an approval. Until you
approve, the model's own edits to the plan's files need your permission.

A run belongs to one session and survives compaction and resume. It cannot start in mode off, where
nothing is recorded.

plan is a Markdown file, its folder, the name of either, or a phase file. The default is the first of:
1. The plan that this session wrote in plan mode, if it has work left.
2. The tasks.md of the current feature: by SPECIFY_FEATURE, the branch or .specify/feature.json.
3. The newest plan.md under plans/, up to three folders down, and not in archive or templates.
4. The newest with work left in specs/, .kiro/specs/, openspec/changes/, docs/plans/,
  docs/superpowers/plans/, plans/, plansDirectory, or this project's last 30 sessions.
Newest goes by the date that starts a name, else by the last change. The default phase is the one
marked as under way, else the first with work left.

What is read:
- Phases: A table, with columns found by header; else Phase N headings; else a list; else the
  phase-NN-*.md files beside the plan or in phases/; else Task N headings, numbered headings over
  checkboxes, or numbered checkboxes. Any other plan is one phase.
- Status: A table cell, the end of a heading or item, or a Status: label. plan.md outranks the phase
  file. Where none is written, or it is pending, the phase's checkboxes decide. [-] is under way,
  and an optional task, [ ]*, holds nothing up.
- Tasks: Checkboxes, and items or subheadings under Implementation Steps, Todo and Success Criteria,
  or similar headings; else Task N or Step N titles, or numbered items. A phase with no file has
  those of its part of the plan.

Statuses:
- done: Done, Completed, ✅, [x], 100%
- in-progress: In progress, WIP, Active, 🔄, 60% complete
- skipped: Cancelled, Deferred, N/A. Such a phase is never run.
- pending: Anything else, including Incomplete, Not done and Blocked

finish changes the phase's status wherever plan.md and the phase file state it, and the plan's own
status once no phase is open. It copies the wording of the phases already done, with today's date if
they carry one, and otherwise writes "Completed". It ticks the phase's checkboxes, except optional
ones and those of a phase file whose status is written out. Notes, encoding and line ends stay. With
neither a status nor a box, it adds a status, or a ticked box in a plan of checkboxes.

Limits:
- The model reports the critical count and passes --no-test. Code checks that a reviewer was
  dispatched, and neither waits for its report nor reads it.
- Any plain go-ahead at step 5 counts, even a "yes" to another question. A choice in a question
  dialog does not.
- Tests count only when their runner is recognised. For any other, use --no-test and give the
  command to the mission's --check.
- Status words are English. In other languages, use signs or checkboxes.
- A file is UTF-8 or UTF-16 and may have 1 MB and 20,000 lines, a table's first 50 columns are read,
  and a plan may list phases 1,000 times. Names and tasks are shown up to 500 characters.

JSON:
- show, start: {plan: {path, title}, phases, phase, tasks, notes, run}; phase and run may be null
- next, a refused finish: {run}
- finish: {phase, updated, commit: {message, files}, next}
- abandon: {phase, run: null}

A phase is {number, name, status, files}, with number a string such as "2" or "3b". A task is {kind,
text, done, file, line}, of kind step, todo or criterion. A run is {plan, phase, step, tests,
blocked}.`,
      route: `
- Only your own words count. Code fences, pasted logs and diffs, quotations, paths and identifiers
  hold no keywords. A pasted error with no other request is a bug-fix.
- The request's verb outranks other words. "Refactor the review page" is a refactor. A general verb
  takes its kind from its object: "add tests" is test, and "add an option to skip tests" is feature.
- Negated words are dropped. "No need to audit, just rename it" is a refactor-rename.
- Ten languages are known: English, Chinese, French, German, Japanese, Korean, Portuguese, Russian,
  Spanish and Thai. English terms work inside any of them, with their endings and common typos.

history appears once work of that kind has ended: its passes, its total, and its average number of
turns. A lighter mode than the kind's own is recommended after three or more passes in it, with a
pass rate of at least 75%. A vague prompt of no known kind gets kind=unclassified.

A prompt made only of general words, such as "improve this", gets vague=yes and three to six
options. After the first turn only a request about the whole project does.

Limits:
- Of a long prompt, the first 5,000 and last 1,500 characters are looked at. Of your own words in
  those, the first 1,000 and last 400 are read.
- kasi route - takes up to 16 MB of UTF-8 or UTF-16. Any other encoding gets a warning, and only its
  ASCII is read.

JSON: {kind, mode, vague, options, matched, history}; kind and mode are null when unsure`
    };
  }
});
var OPS;
var init_ops = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/ops.ts"() {
    "use strict";
    OPS = {
      ops: `
All but secrets take an optional environment, which selects files by name: .env.staging,
compose.staging.yml, fly.staging.toml, k8s/staging/. prod, stage and dev are short for the full
words. Text is capped, and JSON is whole.

The exit status is 1 for a failed preflight check, a secret, or something that connect finds
missing. So it is for a file that cannot be parsed, which is cited by line. JSON lists it under
unread, and a plan fails only if the release uses that file. Each answer says what it did not read
(JSON: notRead).

A plan takes its commands from the project's own tasks where it can: package.json, composer.json,
make, just, Taskfile and shell scripts in the top folder, and workflows. A task or file that names no
environment counts as production's. Another environment gets a placeholder, or no command.

Otherwise it takes a recipe for the first of these platforms that the project has. The recipes for
Terraform, kubectl rollout, Render's lists, Cloudflare Pages and D1, gh run rerun and remote
migrations are not confirmed against those tools' docs.
- vapor: vapor.yml
- forge: A deploy script or workflow that names Forge
- fly: fly*.toml
- render: render.yaml
- railway: railway.json, railway.toml
- vercel, netlify: vercel.json, netlify.toml
- cloudflare: wrangler.toml, .json, .jsonc
- serverless: serverless.yml
- heroku: Procfile, heroku.yml
- helm: Chart.yaml
- kubernetes: YAML with apiVersion and a workload, Service or the like
- compose: compose*.yml, docker-compose*.yml
- terraform: *.tf
- docker: Dockerfile
- github-actions: .github/workflows/

.env files are found whether or not git ignores them. They may have export, quotes, comments and
values of several lines. .env.example and its kin are templates. .env.X.local adds to .env.X, and
with Next.js, Vite or Symfony .env lies under every environment.

Reads are found in JavaScript, TypeScript, PHP, Python and Go outside tests, in settings schemas such
as Pydantic's and zod's, and in Compose, Prisma and Spring files. A variable is required only where
the code fails without it.

What env finds, and exits 1 for:
- undefined: A required read has no .env, template or platform file behind it. If the read is
  optional, it is only a note.
- missing: An environment lacks a variable that is required, or that the template has and no code
  reads. One that merely another file has is a note.
- empty: A required variable is empty.
- undocumented, duplicate, unused: Notes only. The template lacks it; a file sets it twice; no code
  reads it.

A .env or .env.*.local that git holds or would add is a problem. Another environment's file is one
only when it holds a secret, since some frameworks commit those on purpose. A provider's token
or a private key is certain, and fails a plan. Another value that looks real is a guess: a problem
here, and a warning in a plan. Defaults, placeholders, public keys and the keys of tests and docs are
notes.

Preflight marks each check ok, warn, fail or todo; a todo is yours to run. It covers variables,
secrets, the platform's settings, test and build scripts, and migrations newer than the previous
tag, citing those that drop or rename data. Migration commands are known for Laravel, Django,
Alembic, Prisma, Knex, Sequelize, Drizzle and D1, and otherwise come from the project's scripts.
$PREVIOUS, $BASE_URL and the like stand for what only you know.

Limits:
- Only files are read. Variables set in a dashboard, and which migrations have run, are unknown.
- Helm templates, Kustomize patches, Terraform modules, Compose's extends and include, and
  serverless.ts are not evaluated.
- Computed variable names are not seen as reads.
- secrets searches files up to 8 MB that git holds or would add, and not the history. It names the
  larger ones.
- A .env or platform file is refused past 1 MB or 100 levels of nesting. Source code, migrations and
  YAML whose name does not give its platform are passed over past 1 MB.
- A plan covers at most 20 folders of one platform.

JSON:
- deploy: {environment, platform, others, preflight, steps, verification, rollback}; each item is
  {what, command}, and a check adds status
- env: {files, variables: [{name, set, read, differs}], problems, notes}; a finding is {kind, name,
  file, line, from, message}
- secrets: {scanned, problems: [{file, line, kind, certain}], notes, skipped, notSearched}
- data: {services: [{name, kind, platform, file, line, ports, variables}], links: [{from, to, via,
  file, line}]}
- infra: {platforms: [{platform, files}], workflows, concerns}
- health: {checks, endpoints, unchecked}
- connect <from> <to>: {from, to, address, links, through, missing, notes}
- runbook: {slug, path}`
    };
  }
});
var REVIEWS;
var init_reviews = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/reviews.ts"() {
    "use strict";
    REVIEWS = {
      review: `
Scopes:
- Paths and globs: Those files, and in folders whatever git does not ignore. A glob with no slash
  matches at any depth. One that matches no file is an error. Works without git.
- staged, --staged: The index against HEAD.
- branch: Everything since the fork from the default branch, with uncommitted and untracked work. On
  the default branch, what is not pushed.
- A branch name: That branch since its fork. The current or the default branch's name means branch.
- A commit or tag: That commit against its first parent, which a shallow clone has to hold.
- a..b, a...b: What b changed since it forked from a.
- pr 12, '#12', --pr 12, its URL: A pull request of this repository since its fork, through gh. A
  bare 12 is a path or a revision first. Missing commits are fetched, and no ref moves.
- @file, --scope-file file: The paths in JSON {"files": [...]}, or one a line. They are literal, and
  are tried from the working folder, the project and the root. A plan's own JSON works.

Paths beside a git scope narrow it. A word that is both a path and a revision is the path; write
./staged for a folder of that name. @ before a source file or a folder is just that path. The
default branch is origin/HEAD, else main, master, trunk or develop.

With --batch <number>, repeat the plan's scope, --focus and --tier.

On Haiku a batch is one file. Otherwise, and with no session, it is a module: the first folder below
a package's root, skipping containers such as src, app or internal. A batch has at most 20 files and
about 1,300 lines or 38,000 characters of code, so larger modules and files are split. In a diff
only the patch counts, with 12 lines around each change.

In a session each batch is written under .kasidit/STATE/review/, until the session's next review or
for a week. Its file has the code, leads, callers, history, CLAUDE.md, AGENTS.md and checklist, in
at most 2,000 lines and 64,000 characters, and says what was cut. Callers, history and old versions
are gathered for up to 300 files: history for 3 seconds, and the code map for 20 seconds or 3,000
files that kasi graph build has not seen.

The text form stays under 25,000 characters and says what it cut. --json has everything.

Limits:
- A file under review: 2 MB. Patterns see the first 500 bytes of each line.
- A scope file: 32 MB.
- A glob: 500 characters and two seconds.
- Leads: 50,000 in a plan.
- Syntax trees: 2 MB of files with a match, and none in a diff of over 1,000 files. Past that, a lead
  is judged by its line alone, and the plan says so.

Checklists and scope files are UTF-8 or UTF-16. Code may also be in a legacy code page, where
patterns see only its ASCII. Git cannot compare UTF-16, so an edit marks every line of such a file
as changed.

Values are followed within one file, and not through calls. Tests, examples, docs, copied libraries
and, outside a diff, migrations give no leads unless you name the file. In a diff, leads lie within
ten lines of a change.

Frameworks come from manifests, so a server on the standard library alone gets no
backend checklist until a copy's Stacks: line names its language.

JSON:
- scope: {kind, label}. kind is paths, staged, branch, commit, range or pr. A git scope adds base
  and head, which is a commit, index or worktree. A pull request adds number and url.
- root, focus, tier: Paths are relative to root: the checkout, else the project.
- files: {path, language, lines, changed, removed, from, blob}. removed is [[after, lines]], and
  from a former name. In a diff, changed is [[from, to]], and a removal
  marks the line above it. When the file on disk is not the version under review, line numbers refer
  to git cat-file blob <blob>.
- stack: {languages, frameworks, packages: [{folder, languages, frameworks}]}
- checklists: {name, path, source, items}. source is project, center or builtin, and items is a
  count.
- batches: {id, name, files, deleted, lines, range, checklists, leads, file}. leads is a count.
  file is there only in a session.
- leads: {file, line, checklist, item, title, severity, cwe, changed, input, text}, with secrets
  hidden. Changed lines come first, then those that a request's input reaches, then severity.
- skipped: {path, reason}: generated (by path, header or minification), vendored, deleted, binary,
  too-large, link, submodule or unreadable.
- problems: Checklists and patterns that were not used, and why. Also printed on stderr.

With no scope the JSON is {scope: null, options: [{scope, label, files}]}.`,
      findings: `
Findings may be an array, {"findings": [...]}, JSON lines, several arrays, or any of these inside
prose. [] means none; empty input is an error. Text whose <, > and & are all escaped as entities is
read as it was written.

In /kasi-review, hooks collect the findings of each specialist as it stops. --collected prints the
report of those so far, and names the batches that brought none.

Fields:
- file: A path from the checkout's top, the project or the current folder, or the unambiguous end of
  one.
- line: 12, "12", "12-15", [12, 15], or null for the whole file. It may follow file as a.js:12.
- type: A short name for the kind of problem.
- severity: critical, high, medium, low or info.
- confidence: high, medium, low or unsure; or a number from 0 to 1 (high from 0.8, medium from 0.5).
- fix_hint: What to do. Optional.
- summary, quote, cwe: What goes wrong, the cited code, and the weakness's number. Optional.

Confidence is lowered, and no finding is dropped:
- no-such-file, line-out-of-range, to unsure: The citation points at nothing.
- outside-project, to unsure: The path, or a link on it, leaves the checkout. It is never opened.
- ambiguous-file, to unsure: A partial path fits several files.
- unreadable, to unsure: A line of a file that is binary, unreadable or over 8 MB.
- quote-mismatch, to unsure: The quote is not in the file.
- quote-mismatch, to medium: The quote is more than about three lines away.
- not-read, line-not-seen, stale-read, to medium: No agent of the session saw those lines as they
  are now.
- no-search, to medium: The summary says "no other callers", and no search shows it.

Without a session's journal, as in CI, only the files decide. Findings on the same lines
are merged when they have one type, CWE or summary, unless their quotes or CWEs differ. Secrets are
redacted only by pattern, so read a report before you publish it.

To cite removed code in the session's last kasi review, quote it and give the line above it.

JSON is an array in the input's shape, and can be fed back in. file is from the checkout's top, and
line is a number or null. It adds:
- verdict: supported, unsupported or unknown
- reason, evidence: A reason from the list above, or null; and the same in words
- checked: files or session
- lowered_from: The claimed confidence, if it was lowered
- end_line: The end of a range
- removed: [from, to] in the version before the change, for removed code
- merged, also: The number of duplicates, and their other summaries and fixes

SARIF 2.1.0 has a rule for each type. Critical and high are error, medium is warning, and the rest
and all unsure findings are note. A rule with a CWE gets GitHub's security tag and score. A finding
outside the project is a tool notification, not a result. The fingerprint kasidit/v2 is of the file,
the type, the line without its spacing, and its rank among identical lines. GitHub matches alerts by
its own primaryLocationLineHash, which its upload-sarif action adds.

github is the body of GitHub's request to create a review; nothing is posted. Findings on the diff
of the session's last kasi review are comments. The rest, and the unsure, are in its body.

Each format gives the coverage of that review; json gives it on stderr. SARIF has it in full, by
batch too, as the run's property coverage.

HTML is one file with no script and nothing to fetch. About seven findings fit on a printed page.

Limits:
- 16 MB an input, 5,000 findings a run, 10,000 characters a field, and lists nested four deep. Input
  is UTF-8 or UTF-16.
- Citations are compared with the working tree. Where the session's last kasi review was of a staged
  or committed version that differs on disk, that version is tried first.
  Outside a session, give both commands the same --session <id>. A finding that quotes any other
  version becomes unsure.
- Types are matched by their words, and by usual names such as sqli and sql-injection.`,
      checklist: `
Built in, and what each applies to:
- security-, code-review- and perf- with php, node, python, go or java: Files of that language.
  node is all JavaScript and TypeScript.
- backend-laravel, backend-node: Packages that use Laravel, or a Node server framework.
- backend-spring, backend-django, backend-fastapi: Packages that use that framework.
- html-templates: HTML, template files such as Blade, Twig and EJS, and Vue, Svelte and Astro.
- dockerfile: Dockerfile, Dockerfile.*, *.dockerfile and Containerfile.
- ci-workflows: GitHub's workflows and actions (stack githubactions) and GitLab's (gitlabci).
- backend-api-design: Packages that use any known server framework.
- performance-sql: SQL and PHP files, and packages that use an SQL driver or ORM.
- css-audit: Style sheets, and Vue, Svelte and Astro components.

A quality review also takes the security items that are critical, or high with a CWE for injection,
path traversal, SSRF, unsafe deserialisation, a credential in source, or a missing check of a
signature, a login or an owner.

An unedited copy of a built-in checklist, from any release, is not used: list names such files
(untouchedCopies in JSON). An edited or emptied copy replaces ours.

A pattern is a JavaScript regular expression, tried on one line at a time; begin it with (?i) to
ignore case. It passes over comment lines if it has Matches examples and none of them is a comment.

The name decides where a checklist applies: security-django.md is for security reviews of Django
code, and payments.md applies everywhere. Lines such as 'Stacks: php, node backend' and 'Focus:
security, quality' above the first item override it.

Commas separate alternatives, and words between them must all hold. A stack is backend, sql, all, or
a language or framework as a plan's Stack: line names it. In a section headed Security, Quality or
Performance, patterns run only for that focus.

Limits:
- A checklist: 256 KB, and 200 in a folder. A project's may not be a link to a file outside it.
- Patterns from a project or the center: 500 characters and one second each; 1,000 patterns and
  three seconds in all. One that runs out is stopped and named.

- kasi checklist list exits 1 if one has a problem. Its JSON is {checklists: [{name, path, source,
  title, stacks, focus, items, problems}]}.
- kasi checklist show <name> prints one. Its JSON is one such entry, with items in full.
- kasi checklist new <domain> starts one in the project, as a copy if the name is taken elsewhere.
  Its JSON is {name, path, from}.`
    };
  }
});
var RUNS;
var init_runs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/runs.ts"() {
    "use strict";
    RUNS = {
      runs: `
Runs are listed newest first, however they were started, and kept for 30 days. The status is done,
failed, pending (it awaits a person), running, or interrupted (its process died). What is shown is
redacted. The exit status is 0 whatever became of a run, and 2 if no run has that id.

The cost is in dollars, as Claude Code reports it, and covers failed steps, retries and every
resumption. A model step that is stopped or killed before it ends reports none.

--json prints {runs: [{id, name, file, status, started, ended, cost, unsupported}]}. With an id it
prints that run, with project, input, output, error, steps and resume (the command that goes on with
it) as well. Steps are as in kasi run, and one that failed and was resumed is there for each try.`
    };
  }
});
var SERVE;
var init_serve = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/serve.ts"() {
    "use strict";
    SERVE = {
      serve: `
It listens on 127.0.0.1 only. With --json its first line is {url, token, page}. The token is new at
each start. Send it as "Authorization: Bearer <token>". Another Host or Origin is refused.

  GET  /api/agents               {agents, problems}
  GET  /api/agents/<name>        its plan, its risks, and what needs trust
  POST /api/agents/<name>/trust  {digest} of what was shown
  POST /api/agents/<name>/runs   {input, set, payload, agent} gives the JSON of kasi run --json
  GET  /api/runs[/<id>[/events]]
  POST /api/runs/<id>/cancel
  POST /api/runs/<id>/resume     {answer}
  GET  /api/chats[/<id>[/events]]
  POST /api/chats                {agent}
  POST /api/chats/<id>/messages  {text}
  POST /api/chats/<id>/cancel
  GET  /api/approvals
  POST /api/approvals/<id>       {approved, reason}
  GET  /api/automations          each webhook and schedule, and whether it is on
  GET  /api/sessions[/<id>]      Claude Code's sessions, as kasi verify judges them
  POST /webhook/<name>           or the path that the definition declares
  POST /webchat/<name>           the same, with {message}

Where two agents have one name, use the "address" that /api/agents gives each.

"Accept: text/event-stream", or "stream": true, turns a run, a resumption or a message into
server-sent events. An error is {ok: false, error}. A full server answers 429, with Retry-After.

A webhook needs the token, or X-Hub-Signature-256 under its own secret. It answers 202 with {id}
once the run is on record, or with ?wait when the run has ended. A delivery id that was seen before
(X-GitHub-Delivery, Idempotency-Key) starts nothing.

It runs only what you have trusted, as it now stands; anything else is a 403 that shows what needs
trust. Webhooks and schedules wait for your trust even if they only read. Give it on the page, at the
terminal's question, with --yes (for those that wait at the start), or with kasi run --yes.

Ctrl-C or SIGTERM stops every run, and each can be resumed. docs/reference/server.md has the rest.`
    };
  }
});
var SETUP;
var init_setup = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/setup.ts"() {
    "use strict";
    SETUP = {
      init: `
It writes:
- .kasidit/INDEX.md: The stack, entry points, tests, and the chief folders and files
- .kasidit/MEMORY.md, PATTERNS.md, RELATIONS.md, MISSION.md: Empty templates
- CLAUDE.md: One marked pointer, unless you give --no-auto-invoke or the file already names
  .kasidit/INDEX.md. An existing .claude/CLAUDE.md is used too. A new file imports AGENTS.md, if
  there is one.
- .gitignore: .kasidit/STATE/, .kasidit/knowledge/*.private.md, and the center's logs, journals and
  cache if they lie inside the project
- The center's .last_sync: The time, if there is none

Existing files in .kasidit/ are never touched. CLAUDE.md and .gitignore are only added to, in their
own encoding and line ends. A second run changes nothing.

--log and --no-log turn the prompt log on or off for all your projects. Until you choose, it stays
off and init asks on a terminal. With --skip-docs, /kasi-init offers no docs lookup. With
--skip-review, or on Haiku, no first review is suggested.

It refuses your home folder, and a CLAUDE.md or .gitignore over 8 MB. A file that cannot be read or
written is named, the rest goes on, and the exit status is 1.

JSON:
- scaffold: {project, dryRun, stacks, dependencies, changes: [{action, path, what}], problems}
- init: The same, with log (null until chosen), docs: [{name, version, url}] and review`,
      scaffold: `
JSON: {project, dryRun, stacks, dependencies, changes: [{action, path, what}], problems}`,
      doctor: `
Run it inside Claude Code to see that the hooks really fire. It reads stores of up to 256 MB, and a
settings.json of up to 8 MB.

JSON: {ok, checks: [{name, state, detail}]}`,
      logs: `
prune deletes whole days, and the search index with them. JSON: {removed}`,
      rules: `
Where a shell write names only a glob, a folder or no file, its files are those there that differ
from git's index and were touched in this turn. A commit's files include those that the same command
has yet to write, and rules see them as they are before it.

Commands run with sh in the project's root, one at a time, on the files as they are before the tool
call. The placeholders are {file_path}, {tool_name}, {agent_name}, {event}, {timestamp},
{project_root} and {session_id}. With {file_path} the command runs once for each matching file. A
value reaches it as data however the placeholder is quoted, also inside sh -c. Inside another
language's inline code (node -e) or a here-document, read the variable instead, such as
KASIDIT_FILE_PATH: there a value with special characters fails the rule rather than being pasted in.

A registry holds up to 1,000 rules in 16 MB; a manifest takes 1 MB, a command 10,000 characters and
a pattern 500. A pattern that takes over a tenth of a second, in a rule or a contract, is cut off
and named to you. Only that rule or entry goes unenforced.

A git worktree has the trust of its main checkout. A rule that differs there needs trust of its own,
which covers that worktree alone; untrust there withdraws both.

Bash stands for PowerShell and Monitor too. Read, Grep and Glob also allow the shell commands that
do their work, such as cat, rg and find, as long as these write and run nothing else. The model's
own words, such as a subagent's hand-back, always pass.

A ban covers other spellings (git branch -D is --delete --force) and the command behind a wrapper
such as env -S, parallel or git submodule foreach. It spares a dry run of git, kubectl, helm, rsync,
aws or a package's publish. It does not look inside scripts or git aliases.

A list of allowed commands always leaves kasi mission and kasi status. A contract takes up to 1 MB
and 500 entries a field.

register exits 1 if a manifest is invalid or has the name of another's rule, and list on a broken or
unregistered file. JSON of register, for one manifest: {ok, status, errors, path, details}`
    };
  }
});
var STRUC;
var init_struc = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/struc.ts"() {
    "use strict";
    STRUC = {
      struc: `
Saved in .kasidit/:
- STATE/structure.json: {files: [{path, language}]}
- STATE/modules.jsonl: {name, files, exports, packages} for each folder of source
- STATE/relations.jsonl: {from, to, imports, file, line} between folders
- STATE/routes.jsonl: {method, path, handler, file, line, framework, middleware, where?}
- STATE/config.json: {packages, configs: [{file, kind}]}
- STATE/changelog.jsonl, STATE/last_sync: Files added, changed and deleted; the time and commit of
  the last change seen
- RELATIONS.md: Imports between folders, in a marked section

Routes are read from:
- Laravel: Groups, prefixes, controller groups, resources, required files, providers and
  withRouting. routes/api.php gets /api unless one of those says otherwise.
- Express, Hono: use, route, basePath and chains, through imports, barrels, factories, parameters
  and class fields
- Fastify: register prefixes, route objects, fastify-plugin, autoload folders
- NestJS: Controllers, the global prefix and its exclusions, URI versions
- Django: path, re_path, include, REST framework routers. A view set has the list route and the
  detail route that its methods serve, or both when its class or a base is not known in full. Not
  read: @action and lookup_field.
- FastAPI: Router prefixes, include_router, mount
- Next.js: Both routers, basePath (an environment variable's default), wrappers, and middleware.ts
  or proxy.ts by its matcher. Pages are counted apart. Rewrites and server actions are not read.
- net/http: Muxes through functions and fields, patterns, StripPrefix. A wrapping function is told
  from one that makes a handler by its arguments and its name.
- Gin: Groups, through functions, methods and struct fields
- Spring: Controllers in Java, with inherited and composed mappings, constants, and the properties
  and context path in application.properties or .yml. A property that a profile changes is unknown.
  Middleware is @PreAuthorize, @PostAuthorize, @Secured, @RolesAllowed and @DenyAll. Not read:
  filter chains, interceptors, Kotlin, router functions, and mappings in generated interfaces.

Limits:
- The limits of kasi graph apply. verify and path name a file that was not read in full. A route
  whose path is in a legacy code page brings a warning.
- RELATIONS.md must be UTF-8 or UTF-16, and at most 8 MB. Its section lists 150 folders.
- tree --depth is at most 10.
- Constants and settings are followed across files, and an environment variable counts as its
  default. What stays unknown is written /{?expression}/users, and matches any text.
- A loop gives a route for each item only when its list is written out in the same file.
- Middleware is listed outermost first, as the code names it. Global middleware from settings is
  not included, and one that is registered in a branch is listed as if it always were.
- A router whose mounting cannot be seen, as when a loop reads a folder, gives its routes without
  that prefix.
- Not read: NestJS's RouterModule, a view set's extra actions, routes that packages add, and
  the file-based routing of other frameworks than Next.js.
- A router gives at most 32 full paths. Mounts are followed 50 deep, and chains up to about 200
  calls.

JSON:
- build, refresh: {files, modules, relations, routes, configs, changes}
- show: {files, languages, frameworks, modules, configs, routes}
- routes [filter] [--without NAME]: {routes, total, unseenMiddleware, unreadFrameworks,
  unreadIdioms (each with its files),
  middlewareLeftOut}
- tree [folder] [--depth N]: {folder, files}
- module <name>: {name, files, exports, imports, packages, importedBy, callers, routes}
- path <file>: {path, language, config, definitions, imports, packages, importedBy, callers, routes}
- bridge: {readers, files}
- verify: {ok, stale, changes, unread}`
    };
  }
});
var UI;
var init_ui = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/ui.ts"() {
    "use strict";
    UI = {
      ui: `
An export takes up to 200 MB, and an image to compare 50 MB and 50 megapixels, with widths at most 8
times apart. A stylesheet or template is named and left out past 8 MB, 64 levels of nesting (256 in
markup) or 2,000 selectors in a rule.

A stylesheet or template in a legacy code page is read, and is named if a class, variable or font
has characters beyond ASCII. bump changes nothing if it would have to rewrite such a page.`,
      "ui constraints": `
Where a declaration comes from (relation):
- selector: A rule that names the element, or its own inline style, size attributes and utility
  classes
- other-class: Another class or id that the markup gives it
- tag: Its tag, its attributes or *
- ancestor: An element around it, named in on
- possible: A rule that needs a container which the element's file does not show, as when a layout
  includes a partial

These are candidates: only a browser's computed styles name the winner. The list stops at about
10,000 characters unless you give --all.

It reads CSS, SCSS and Less, with nesting, mixins, @extend and @apply. It reads style blocks and
style and class attributes in HTML, PHP, Blade, Twig, Vue, Svelte, JSX, Angular and similar
templates. Utility classes are known by Tailwind's and Bootstrap's names, unless the project sizes
that class in a rule of its own. Minified, built and vendored stylesheets, and those imported from
node_modules, are included and marked.

A scoped style (Vue, Svelte, Astro, styled-jsx, CSS modules) is listed only for the markup that it
holds for, and has scoped: true. :global reaches any element, and :deep is a possible one.

It does not read CSS-in-JS, indented Sass or Stylus, or evaluate a preprocessor's computed
selectors. It knows ancestors only within one file.

JSON: {selector, elements, constraints, variables, skipped, omitted}. A constraint is {file, line,
property, value, important, origin, selector, specificity, conditions, relation, on, vendored}, with
origin one of rule, inline, attribute and utility.`,
      "ui extract-system": `
This drafts .kasidit/DESIGN_SYSTEM.md from the project's own styles: colours, spacing, type, radii,
shadows, breakpoints and components. Hex, rgb(), hsl() and common colour keywords are merged as
#rrggbb. A variable's uses count for its first definition. Each table keeps its 40 most used rows.

Classes of Tailwind's theme count for the values that @theme or tailwind.config gives them, and are
named as *-brand. The config is never run: presets and imported values are reported as not read. A
theme inside a package is not read.

An unedited draft is refreshed. Once you have edited the file, new drafts go to
.kasidit/STATE/ui/DESIGN_SYSTEM.draft.md.

JSON: {path, kept, colours, spacing, fontFamilies, fontSizes, fontWeights, lineHeights, radii,
shadows, breakpoints, components, skipped}. A token is {value, count, names}, and a component {name,
file, count, variants}.`,
      "ui parity": `
This compares two PNG or JPEG images. The mockup may be an id: m1 finds
.kasidit/prototypes/m1-after.png, or its .jpg if that is newer.

Parity is high (exit 0) when under 1.5% of the content differs, medium under 25%, and otherwise low
(both exit 1).

When most of the difference is content that moved, it says which part, and by how many pixels: up to
320 along one axis, or 40 along both. The grade stays as it is.

Blank space does not count. A changed word on a dense page can still be high: it shows in the
regions, of which the ten largest are listed.

Capture at the mockup's viewport width and scale, without browser chrome.

- Images are aligned at the top. Different widths are taken as two scales or two viewports,
  whichever fits better.
- A shift of about a pixel is forgiven. Between scales it is about five, plus one for each line of
  text, and a page made mostly of hairlines scores lower.
- Colour profiles and EXIF rotation are ignored.

The diff image goes under .kasidit/STATE/ui/. Yellow marks what differs; red is darker in the
mockup, and blue in the screenshot. --out never replaces an input, and needs --yes to replace
anything but an earlier diff.

JSON: {parity, share, regions: [{x, y, width, height}], shifts, notes, mockup, screenshot, diff}. A
shift is a region with {dx, dy, share}. Both are in the screenshot's pixels.`,
      "ui bump": `
This sets each ?v=, ?ver= or ?version= of the asset to one above the highest in use (1.0.9 becomes
1.0.10), and adds ?v= to an href or src that has none. A version that code computes, or an asset
that a bundler handles, is listed and left. It exits 1 when nothing references the asset.

JSON: {asset, version, changes: [{file, line, from}], left: [{file, line, reason}]}.`,
      "ui save": `
This copies an image, PDF, PPTX, HTML or ZIP export to
.kasidit/prototypes/<mission-id>-<stage>.<ext>. A URL is stored as a .url file. --stage defaults to
after, and --mission to the open one. An earlier file of that name is kept as
<mission-id>-<stage>.1.<ext>.

JSON: {mission, path, earlier}.`
    };
  }
});
function addNotes(command, above = []) {
  for (const sub of command.commands) {
    const words = [...above, sub.name()];
    const notes = NOTES[words.join(" ")];
    if (notes) sub.addHelpText("afterAll", `
Notes on kasi ${words.join(" ")}:${notes.replace(/\n(?=.)/g, "\n  ")}`);
    addNotes(sub, words);
  }
}
var NOTES;
var init_notes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/notes/index.ts"() {
    init_agents();
    init_backend();
    init_chat();
    init_docs();
    init_graph();
    init_knowledge();
    init_missions();
    init_ops();
    init_reviews();
    init_runs();
    init_serve();
    init_setup();
    init_struc();
    init_ui();
    NOTES = {
      ...MISSIONS,
      ...REVIEWS,
      ...GRAPH,
      ...STRUC,
      ...BACKEND,
      ...OPS,
      ...UI,
      ...DOCS,
      ...KNOWLEDGE,
      ...AGENTS,
      ...RUNS,
      ...CHAT,
      ...SERVE,
      ...SETUP
    };
  }
});
init_notes();
