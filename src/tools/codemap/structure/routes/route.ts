import type { JavaClass } from './spring-classes';

export type Framework =
  | 'laravel'
  | 'express'
  | 'fastify'
  | 'hono'
  | 'nestjs'
  | 'django'
  | 'fastapi'
  | 'gin'
  | 'nextjs'
  | 'spring'
  | 'net/http';

export interface Route {
  /** `ANY` when the route takes every method. */
  method: string;
  /** In the framework's own spelling of parameters. See `unknownPart` for what could not be worked out. */
  path: string;
  handler: string;
  file: string;
  line: number;
  framework: Framework;
  /** What runs before the handler, outermost first, as the code names it. */
  middleware: string[];
  /** The one host that it answers for. */
  host?: string;
  /** The regular expressions that parameters must match, where the path does not show them. */
  where?: Record<string, string>;
}

/**
 * A way to reach a value that may be a router. It starts at `#<position>` in this file, at this file's `module` or at
 * `@<import>` or `=<PHP class>`, and goes on by `.member`, `()` for what a call returns, and `(0` for a parameter.
 */
export type Ref = string[];

export interface Router {
  framework?: Framework;
  prefix?: string;
  /** What holds only when nothing is seen to mount it. */
  alone?: { framework?: Framework; prefix?: string; middleware?: string[] };
  guards?: Guard[];
  /** Middleware that it takes away again. */
  without?: string[];
  /** Fastify gives no prefix to a plugin that is wrapped in fastify-plugin. */
  ignoresPrefix?: true;
}

export interface Declared {
  on: Ref;
  method: string;
  path: string;
  handler: string;
  line: number;
  version?: string;
  host?: string;
  /** Its handler. If that proves to be a router with routes, those stand in its place. */
  unlessRouter?: Ref;
  /** The path is there only if this view set has a method for it. */
  servedBy?: [view: Ref, path: ViewSetPath];
  /** Its own. What its routers add is put before it. */
  middleware?: string[];
  /** Middleware that may be declared in another file, such as a view's decorators. */
  guards?: Guard[];
  where?: Record<string, string>;
  /** Its position in the file. Only what is registered before it applies to it. */
  at?: number;
}

/** Middleware by its name, and a value that may bring more. `only` and `except` name a controller's actions. */
export interface Guard {
  name?: string;
  ref?: Ref;
  only?: string[];
  except?: string[];
}

/** Middleware that is registered on a router, for what follows position `at`; for all of it when that is negative. */
export interface Use {
  on: Ref;
  name: string;
  at: number;
  path?: string;
  /** Express's `use` takes routers too, which shows only once the files are joined. */
  value?: Ref;
}

export interface Mounting {
  at?: number;
  guards?: Guard[];
  /** The child is the parent itself, handed to a function. */
  same?: true;
}

export type ViewSetPath = 'list' | 'detail';

/** A Python class whose every member is written out, with the paths that its own methods serve. */
export interface ViewClass {
  bases: Ref[];
  paths: ViewSetPath[];
}

export interface NestApp {
  prefix: string;
  exclude: string[];
  middleware: string[];
  /** Set when versions are part of the path. */
  defaultVersion?: string;
}

/** What one file says about routes. It depends on no other file, so it is cached until the file changes. */
export interface RouteFacts {
  routers: [Ref, Router][];
  routes: Declared[];
  mounts: [parent: Ref, child: Ref, prefix: string, how?: Mounting][];
  aliases: [name: Ref, value: Ref][];
  /** Imports whose every name is also one of this file. */
  stars: string[];
  /** Folders whose every file is a Fastify plugin. */
  autoloads: [parent: Ref, folder: string, prefix: string][];
  nest?: NestApp;
  java?: JavaClass[];
  viewClasses?: [of: Ref, own: ViewClass][];
  uses?: Use[];
  guards?: [of: Ref, guards: Guard[]][];
  constants?: [name: Ref, text: string][];
  /** What each unknown part of a path refers to. Null when it is not one thing throughout the file. */
  named?: Record<string, Ref | null>;
}

export const MODULE: Ref = ['module'];
export const INLINE = '(inline)';

/** A part of a path that only the running program knows: `{?config.prefix}`. It matches any text, or none. */
export const unknownPart = (expression: string): string => `{?${expression.replace(/[\s{}/]+/g, ' ').trim() || '…'}}`;

export const UNKNOWN_PARTS = /\{\?[^{}]{1,200}\}/g;

export const noFacts = (): RouteFacts => ({
  routers: [],
  routes: [],
  mounts: [],
  aliases: [],
  stars: [],
  autoloads: [],
});
