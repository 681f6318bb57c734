import type { Json, Schema, Template } from './model';

/** A GET request. In its templates, `input` is what the model gave. */
export interface RestCall {
  url: Template;
  /** Added to the URL's query, unless the value is empty. */
  query: Record<string, Template>;
  /** Stand in for what the model leaves out. */
  defaults: Record<string, Template>;
  /** The Authorization header, without its scheme. For `Basic`, it is `user:password`. */
  authorization?: { scheme?: 'Bearer' | 'Basic'; value: Template };
  /** Taken out of whatever the model is told. */
  secrets: Template[];
}

/** `source` is the text of `file`, which Python would import as `module` from `root`. */
export interface PythonCall {
  file: string;
  source: string;
  root: string;
  module: string;
  function: string;
}

export interface FunctionCall {
  /** Checks the input in place of the schema, and gives what `run` takes. */
  parse?(input: Json): Promise<unknown>;
  run(input: unknown, context: { signal: AbortSignal }): unknown;
}

/** A tool that the run itself serves to the host. A throw is an error result for the model. */
export type OwnTool = { name: string; description: string; inputSchema: Schema } & (
  | ({ kind: 'rest' } & RestCall)
  | ({ kind: 'python' } & PythonCall)
  | ({ kind: 'function' } & FunctionCall)
);

/** A tool that an agent names, and that a program may give. */
export interface WantedTool {
  name: string;
  description?: string;
  inputSchema?: Schema;
  /** The host's tool that the agent has until then. */
  standIn?: string;
  /** The entry of `unsupported` or `notes` that holds until then. */
  lack?: string;
  /** The patterns that ask for approval of its calls. `exact` ones name tools, and need not gate the step once it is given. */
  gates?: { pattern: string; exact: boolean }[];
}

/** For a prompt. Empty when nothing is lacking. */
export const lackingTools = (names: string[]): string =>
  names.length > 0 ? `You do not have these tools. Say what you could not do without them: ${names.join(', ')}` : '';
