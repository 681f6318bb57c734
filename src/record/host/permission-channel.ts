import { asObject, asString, type Json, parseObject } from '../../base/json';

/** The headless host asks whether a tool call may go ahead. It has applied deny rules and hooks to it already. */
export interface PermissionRequest {
  id: string;
  tool: string;
  /** As it will run, after any hook's changes. */
  input: Json;
  /**
   * `gate`: one of our ask rules is the only cause. `safety`: no allow rule lifts it, as for a file in .git.
   * `other`: the host would have asked anyway, as for a path outside the working folder.
   */
  cause: 'gate' | 'safety' | 'other';
}

export type ChannelEvent =
  | { type: 'request'; request: PermissionRequest }
  /** The host no longer waits for the answer: something else has decided. */
  | { type: 'withdrawn'; id: string }
  | { type: 'result' };

export const CHANNEL_FLAGS = [
  '--permission-mode=default',
  '--permission-prompt-tool=stdio',
  '--input-format=stream-json',
];

const lineOf = (message: Json): string => `${JSON.stringify(message)}\n`;

export const openingLine = (content: string): string => lineOf({ type: 'user', message: { role: 'user', content } });

function causeOf({ decision_reason_type: type, matched_ask_rule: besides }: Json): PermissionRequest['cause'] {
  if (type === 'safetyCheck') return 'safety';
  return type === 'rule' && besides === undefined ? 'gate' : 'other';
}

export function channelEventOf(line: string): ChannelEvent | undefined {
  const event = parseObject(line) ?? {};
  const id = asString(event.request_id) ?? '';
  const request = asObject(event.request);
  if (event.type === 'result') return { type: 'result' };
  if (event.type === 'control_cancel_request') return { type: 'withdrawn', id };
  if (event.type !== 'control_request') return undefined;
  const tool = asString(request.tool_name) ?? '';
  return { type: 'request', request: { id, tool, input: asObject(request.input), cause: causeOf(request) } };
}

const answerLine = ({ id }: PermissionRequest, response: Json): string =>
  lineOf({ type: 'control_response', response: { subtype: 'success', request_id: id, response } });

export const allowingLine = (request: PermissionRequest): string =>
  answerLine(request, { behavior: 'allow', updatedInput: request.input });

/** The model is sent `message`. */
export const denyingLine = (request: PermissionRequest, message: string): string =>
  answerLine(request, { behavior: 'deny', message });

/** Ends the whole turn, with the call not made. A denial's own `interrupt` would end only a subagent. */
export const interruptingLine = ({ id }: PermissionRequest): string =>
  lineOf({ type: 'control_request', request_id: `stop-${id}`, request: { subtype: 'interrupt' } });
