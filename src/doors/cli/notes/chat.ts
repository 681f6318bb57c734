/** Limits and JSON for names, chats and lasting slots. */
export const CHAT: Record<string, string> = {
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

JSON: {slots: [{name, owner, value, updated}]}; with --forget, {forgotten}.`,
};
