import { lineFinder } from '../../../../base/line-finder';
import { enclosing, literalOf, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { entriesOf } from './loops';
import {
  type Declared,
  type Guard,
  type Mounting,
  noFacts,
  type Ref,
  type Router,
  type Use,
  unknownPart,
} from './route';
import { Unroller } from './unroller';

export type Value = Ref | string | undefined;

interface Binding {
  name: Syntax;
  from: number;
  value: () => Value;
}

const MAX_STEPS = 8;
const MAX_DEPTH = 500;
const MAX_TEXT = 1000;
const PATH_PART = /^[\p{L}\p{N}_/{:<*^.-][^\s]{0,100}$|^$/u;
const ROUTER_NAME =
  /app|rout|server|api|fastify|instance|group|engine|public|private|admin|^(?:\w\.)?(?:rg?|g|e|v\d+)$/i;

export const asRef = (value: Value): Ref | undefined => (Array.isArray(value) ? value : undefined);
export const refAt = (node: Syntax): Ref => [`#${node.start}-${node.end}`];

/** A name that is given a new value in a branch may have either outside it. */
function isUncertain(binding: Binding, use: Syntax): boolean {
  const branch = enclosing(binding.name, /^(?:if|try)_statement$/);
  return branch !== undefined && (use.start < branch.start || use.start >= branch.end);
}

/** Follows the values of one file far enough to tell which are routers. A language adds what its nodes mean. */
export abstract class Flow {
  readonly facts = noFacts();
  readonly lineOf: (node: Syntax) => number;
  private readonly scopes = new Map<Syntax, Map<string, Binding[]>>();
  private readonly values = new Map<Syntax, Value>();
  private readonly members = new Map<string, Value>();
  private readonly routers = new Set<string>();
  private depth = 0;
  readonly loops = new Unroller({
    source: (node) => this.source(node),
    read: (call) => this.value(call),
    forget: (node) => this.values.delete(node),
  });

  constructor(
    protected readonly root: Syntax,
    private readonly scopeType: RegExp,
  ) {
    const lineAt = lineFinder(root.text);
    this.lineOf = ({ start }) => lineAt(start);
  }

  protected abstract evaluate(node: Syntax): Value;

  value(node: Syntax | undefined): Value {
    if (!node || this.depth > MAX_DEPTH) return undefined;
    this.loops.unrollAround(node);
    if (node.type === 'property_identifier' && node.field === 'key') return node.text;
    if (!this.values.has(node)) {
      // A value that is defined by itself stays unknown.
      this.values.set(node, undefined);
      this.depth++;
      const item = this.loops.item(node);
      this.values.set(node, item ? this.value(item) : (literalOf(node) ?? this.evaluate(node)));
      this.depth--;
    }
    return this.values.get(node);
  }

  ref(node: Syntax | undefined): Ref | undefined {
    return asRef(this.value(node));
  }

  /** What this file does not tell stands as `{?its expression}`. Another file may fill it in. */
  text(node: Syntax | undefined): string {
    const value = this.value(node);
    if (!node || typeof value === 'string') return String(value ?? '');
    if (node.type.startsWith('binary_') && node.tokensBefore(node.get('right')) === '+')
      return String(this.joined(node.children));
    const part = unknownPart(shortText(node, 60));
    this.facts.named ??= {};
    const known = this.facts.named[part];
    this.facts.named[part] = value && (known === undefined || String(known) === String(value)) ? value : null;
    return part;
  }

  /** The expression that a name was given in this file. */
  source(given: Syntax | undefined): Syntax | undefined {
    let node = given;
    for (let hops = 0; node && hops < MAX_STEPS; hops++) {
      const name = /^(?:identifier|variable_name)$/.test(node.type) ? this.binding(node)?.name : undefined;
      const holder = name?.parent?.type === 'expression_list' ? name.parent.parent : name?.parent;
      const assigned = holder?.get('value') ?? holder?.get('right');
      const isWrapped = /^(?:as_expression|satisfies_expression|expression_list)$/.test(node.type);
      const next = this.loops.item(node) ?? (isWrapped && node.children.length <= 2 ? node.first : assigned);
      if (!next) break;
      node = next;
    }
    return node;
  }

  protected joined(parts: Syntax[]): Value {
    const texts = parts.map((part) =>
      /(?:fragment|content|sequence)$/.test(part.type)
        ? part.text
        : this.text(/^(?:template_substitution|interpolation)$/.test(part.type) ? part.first : part),
    );
    return texts.join('').slice(0, MAX_TEXT);
  }

  protected scopeOf(node: Syntax): Syntax {
    return enclosing(node, this.scopeType) ?? this.root;
  }

  protected declare(name: Syntax | undefined, scope: Syntax, value: () => Value, from = name?.parent?.end ?? 0): void {
    if (!name) return;
    const names = this.scopes.get(scope) ?? new Map<string, Binding[]>();
    this.scopes.set(scope, names);
    const bindings = names.get(name.text) ?? [];
    names.set(name.text, bindings);
    if (bindings.length < 200) bindings.push({ name, from, value });
  }

  protected binding(name: Syntax): Binding | undefined {
    for (let scope = name.parent; scope; scope = scope.parent) {
      const bindings = this.scopes.get(scope)?.get(name.text);
      const found = bindings?.findLast(({ from }) => from <= name.start) ?? (scope.parent ? undefined : bindings?.[0]);
      if (found) return found !== bindings?.[0] && isUncertain(found, name) ? this.withoutText(found) : found;
    }
    return undefined;
  }

  private withoutText(binding: Binding): Binding {
    return { ...binding, value: () => asRef(binding.value()) };
  }

  protected step(of: Value, step: string): Value {
    if (!Array.isArray(of) || of.length > MAX_STEPS) return undefined;
    return this.members.get([...of, step].join(' ')) ?? [...of, step];
  }

  protected alias(name: Ref, value: Value): void {
    if (value === undefined || String(value) === String(name)) return;
    this.members.set(name.join(' '), value);
    if (Array.isArray(value)) this.facts.aliases.push([name, value]);
    else if (PATH_PART.test(value)) {
      this.facts.constants ??= [];
      this.facts.constants.push([name, value]);
    }
  }

  protected router(ref: Ref, router: Router): Ref {
    this.facts.routers.push([ref, router]);
    this.routers.add(ref.join(' '));
    return ref;
  }

  protected isRouter(value: Value): boolean {
    return Array.isArray(value) && this.routers.has(value.join(' '));
  }

  protected mount(parent: Value, child: Value, prefix = '', how: Mounting = {}): void {
    if (Array.isArray(parent) && Array.isArray(child)) this.facts.mounts.push([parent, child, prefix, how]);
  }

  protected register(use: Use): void {
    this.facts.uses ??= [];
    this.facts.uses.push(use);
  }

  protected guard(of: Ref, guards: Guard[]): void {
    this.facts.guards ??= [];
    if (guards.length > 0) this.facts.guards.push([of, guards]);
  }

  /** A new router under `parent`. */
  protected group(node: Syntax, parent: Ref, prefix: string, router: Router = {}): Ref {
    const { turnId } = this.loops;
    const own = turnId === undefined ? refAt(node) : [`${refAt(node)}/${turnId}`];
    this.mount(parent, own, prefix, { at: node.end });
    return this.router(own, router);
  }

  protected route(
    on: Ref,
    methods: string[],
    path: string,
    handler: string,
    at: Syntax,
    more: Partial<Declared> = {},
  ): void {
    for (const method of methods) {
      this.facts.routes.push({
        on,
        method: /^(?:all|any)$|^\{\?/i.test(method) ? 'ANY' : method.toUpperCase(),
        path,
        handler,
        line: this.lineOf(at),
        at: at.start,
        ...more,
      });
    }
  }

  /** Any other call: a router among its arguments becomes the function's parameter. */
  protected passed(callee: Value, args: Syntax[]): Value {
    for (const [index, argument] of args.entries()) {
      const value = this.value(argument);
      if (this.isRouter(value) || ROUTER_NAME.test(shortText(argument, 40)))
        this.mount(value, this.step(callee, `(${index}`), '', { at: argument.end, same: true });
    }
    return this.step(callee, '()');
  }

  /** Each text of a list, or the one text. */
  protected texts(node: Syntax | undefined): string[] {
    return entriesOf(this.source(node))?.map(({ value }) => this.text(value)) ?? [this.text(node)];
  }
}
