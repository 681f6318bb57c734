/** A function of yours that the model may call. */
export interface Tool<Input = unknown> {
  description?: string;
  /** Of an object. Input that does not fit never reaches `run`. */
  inputSchema?: StandardSchema<Input> | { readonly [keyword: string]: unknown };
  /** Each call waits for `approve`. */
  needsApproval?: boolean;
  /** The model gets text as it is, any other value as JSON, and the message of a throw as an error. */
  run?(input: unknown extends Input ? Record<string, unknown> : Input, context: { signal: AbortSignal }): unknown;
  /** The AI SDK's name for `run`. */
  execute?(input: unknown extends Input ? Record<string, unknown> : Input, context: { signal: AbortSignal }): unknown;
}

/** A schema of zod 4.2 or later, or of another library that follows Standard Schema and can give JSON Schema. */
export interface StandardSchema<Value> {
  readonly '~standard': {
    readonly types?: { readonly output: Value } | undefined;
    validate(value: unknown): Checked<unknown> | Promise<Checked<unknown>>;
    readonly jsonSchema?: { input(options: { target: string }): Record<string, unknown> };
  };
}

type Checked<Value> = { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export {};
