/**
 * The server's requests, answers and events. Types only, so that the page can import them. Every route is in
 * docs/reference/server.md.
 */
import type { ChatTurn } from '../../agents/chat';
import type { Json } from '../../agents/definitions/model';
import type { Listed } from '../../agents/workflow/catalog';
import type { RunResult } from '../../agents/workflow/engine';
import type { Approval, Decision, RunEvent } from '../../agents/workflow/events';
import type { Risk } from '../../agents/workflow/risks';
import type { RunDetail, RunSummary } from '../../agents/workflow/runs';

/** The body of every answer of 400 or above. `trust` comes with a 403 for what the user has not trusted. */
export interface Failure {
  ok: false;
  error: string;
  trust?: TrustNeeded;
}

export interface TrustNeeded {
  /** The whole of what would be trusted. */
  text: string;
  digest: string;
  /** False in a server that was started inside Claude Code. */
  grantable: boolean;
}

export interface AgentSummary extends Listed {
  /** Goes where a route takes a name, and tells apart the files that share one. */
  address: string;
}

/** A webhook, a trigger or a schedule. `waiting` is for the user's trust, and `off` has a `reason`. */
export interface Automation {
  agent: string;
  /** The agent's. */
  address: string;
  kind: 'webhook' | 'webchat' | 'schedule';
  /** A path on this server, or a schedule's times. */
  at: string;
  state: 'on' | 'waiting' | 'off';
  reason?: string;
}

/** `POST /api/agents/<name>/runs`. `agent` picks one member of a team. */
export interface RunRequest {
  input?: Json;
  set?: Record<string, Json>;
  payload?: Json;
  agent?: string;
  stream?: boolean;
}

export interface AgentDetail extends AgentSummary {
  /** The plan as text. Empty while the file is a program that may not be read. */
  plan: string;
  risks: Risk[];
  notes: string[];
  /** Slots that `set` must fill. */
  requiredSlots: string[];
  automations: Automation[];
  /** Present while there is something to trust: to run at all, or to start unattended. */
  trust?: TrustNeeded;
}

export type { RunDetail, RunSummary };

export interface ServedRun extends RunDetail {
  /** This server has it, waiting or at work. */
  live: boolean;
  /** What a pending run waits for. `slot` is its turn in a server's queue. */
  awaits?: 'answer' | 'approval' | 'slot';
  /** Something is left, nobody has it, and its file is there. A test of an unsaved draft has none. */
  resumable: boolean;
}

export interface ChatSummary {
  id: string;
  agent: string;
  /** The agent's. */
  address: string;
  file: string;
  title: string;
  updated: string;
}

export type { ChatTurn };

export interface ChatDetail extends ChatSummary {
  turns: ChatTurn[];
}

/** `run` is the run's id, and `chat` the chat's if the run is one of its turns. */
export type OpenApproval = Approval & { id: string; run?: string; chat?: string; agent: string; asked: string };

/** Each is a server-sent event named by its `type`. A stream ends with `result`, `turn` or `error`. */
export type StreamEvent =
  | RunEvent
  | { type: 'queued'; id?: string }
  | { type: 'approval'; approval: OpenApproval }
  | { type: 'decided'; id: string; approved: boolean }
  | { type: 'result'; result: RunResult }
  | { type: 'turn'; turn: ChatTurn }
  | ({ type: 'error' } & Failure);

/** Each route's body and answer. One that `streams` answers with events for `Accept: text/event-stream`. */
export interface Api {
  'GET /api/agents': { answer: { agents: AgentSummary[]; problems: string[] } };
  'GET /api/agents/:name': { answer: AgentDetail };
  /** Code that is read by running it is trusted first, so the answer may ask for more. */
  'POST /api/agents/:name/trust': { body: { digest: string }; answer: AgentDetail };
  'POST /api/agents/:name/runs': { body: RunRequest; answer: RunResult; streams: StreamEvent };
  'GET /api/automations': { answer: { automations: Automation[] } };
  'GET /api/runs': { answer: { runs: RunSummary[] } };
  'GET /api/runs/:id': { answer: ServedRun };
  /** From the run's beginning. 409 unless it is live. */
  'GET /api/runs/:id/events': { streams: StreamEvent };
  'POST /api/runs/:id/cancel': { answer: { ok: true } };
  'POST /api/runs/:id/resume': { body: { answer?: string; stream?: boolean }; answer: RunResult; streams: StreamEvent };
  'GET /api/chats': { answer: { chats: ChatSummary[] } };
  'POST /api/chats': { body: { agent: string; member?: string; set?: Record<string, Json> }; answer: ChatDetail };
  /** `live` while a turn is going on. `speaksFirst` while a flow that leads the conversation has yet to open it. */
  'GET /api/chats/:id': { answer: ChatDetail & { live: boolean; speaksFirst: boolean } };
  /** Null lets a flow speak first. */
  'POST /api/chats/:id/messages': {
    body: { text: string | null; stream?: boolean };
    answer: ChatTurn;
    streams: StreamEvent;
  };
  'GET /api/chats/:id/events': { streams: StreamEvent };
  'POST /api/chats/:id/cancel': { answer: { ok: true } };
  /** The stream gives the open ones, then `approval` and `decided` events for as long as it is read. */
  'GET /api/approvals': { answer: { approvals: OpenApproval[] }; streams: StreamEvent };
  'POST /api/approvals/:id': { body: Decision; answer: { ok: true } };
}
