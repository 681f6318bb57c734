export const SERVE: Record<string, string> = {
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

Ctrl-C or SIGTERM stops every run, and each can be resumed. docs/reference/server.md has the rest.`,
};
