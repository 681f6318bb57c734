import { argumentsOf, enclosing, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { refAt, type Value } from './flow';
import { GinServers } from './gin';
import { nameOf, Unwrapper, type Wrapped } from './go-wrappers';
import { type Framework, INLINE, MODULE, type Ref } from './route';

const HTTP = '@net/http';
/** Kept by package, as two programs of one repository do not share theirs. */
const DEFAULT_MUX: Ref = [...MODULE, '. default mux'];
const PATTERN = /^(?:([A-Z]{1,20})[ \t]+)?((?:[\w.-]+(?=\/))?)(.*)$/s;
const FUNCTION = /^(?:function_declaration|method_declaration|func_literal)$/;

/**
 * Adds the standard library's muxes to what is read of a Go file. Any `Handle` with two arguments is noted, but only
 * that of a value known to be a ServeMux becomes a route: chi and gorilla have methods of the same names.
 */
export class GoServers extends GinServers {
  private readonly unwrapper = new Unwrapper({
    source: (node) => this.source(node),
    standardName: (node) => this.standardName(node),
    isVariable: (name) => this.binding(name) !== undefined,
    isMux: (node) => this.isRouter(this.value(node)),
  });

  private standardName(node: Syntax | undefined): string | undefined {
    const isQualified = node?.type === 'selector_expression' || node?.type === 'qualified_type';
    return isQualified && this.ref(node.first)?.join() === HTTP ? node.children.at(-1)?.text : undefined;
  }

  private mux(ref: Ref): Ref {
    return this.router(ref, { framework: 'net/http' });
  }

  private unwrap(node: Syntax): Wrapped {
    this.unwrapper.forget();
    return this.unwrapper.unwrap(node);
  }

  protected override frameworkOf(type: Syntax | undefined): Framework | undefined {
    const named = type?.type === 'pointer_type' ? type.first : type;
    return this.standardName(named) === 'ServeMux' ? 'net/http' : super.frameworkOf(type);
  }

  /** If the handler is itself a mux, its routes lie below `parent`. */
  private nest(parent: Ref, { core, wrappers, stripped }: Wrapped): Ref | undefined {
    const child = this.ref(core);
    if (!child || child[0] === HTTP) return undefined;
    const prefix = stripped.map((one) => this.text(one)).join('');
    this.mount(parent, child, prefix, { guards: wrappers.map((name) => ({ name })) });
    return child;
  }

  private handle(on: Ref, pattern: Syntax, given: Syntax, at: Syntax): void {
    const [, method = 'ANY', host, path = ''] = PATTERN.exec(this.text(pattern)) ?? [];
    if (!/^(?:\/|\{\?)/.test(path)) return;
    const wrapped = this.unwrap(given);
    const handler = nameOf(this.loops.item(wrapped.core) ?? wrapped.core) || INLINE;
    const unlessRouter = this.nest(on, wrapped);
    this.route(on, [method], path, handler, at, { middleware: wrapped.wrappers, unlessRouter, ...(host && { host }) });
  }

  private serve(handler: Syntax | undefined): void {
    if (handler && handler.type !== 'nil') this.nest(this.mux([`${refAt(handler)}/server`]), this.unwrap(handler));
  }

  private formatted([format, ...values]: Syntax[]): Value {
    const text = this.value(format);
    return typeof text === 'string' ? text.replace(/%[svd]/g, () => this.text(values.shift())) : undefined;
  }

  protected override call(node: Syntax): Value {
    const callee = node.get('function');
    const args = argumentsOf(node);
    const [first, second] = args;
    const standard = this.standardName(callee);
    const field = callee?.get('field');
    if (standard === 'NewServeMux') return this.mux(refAt(node));
    if (shortText(callee) === 'new' && this.frameworkOf(first) === 'net/http') return this.mux(refAt(node));
    if (shortText(callee) === 'fmt.Sprintf') return this.formatted(args);
    if (/^(?:ListenAnd)?Serve(?:TLS)?$/.test(standard ?? ''))
      this.serve(standard === 'ListenAndServeTLS' ? args[3] : second);
    if (field && /^Handle(?:Func)?$/.test(field.text) && first && second && args.length === 2) {
      const on = standard ? this.mux(DEFAULT_MUX) : this.ref(callee?.first);
      if (on) this.handle(on, first, second, field);
      return undefined;
    }
    if (field?.text === 'ServeHTTP') this.delegate(node, callee?.first);
    return super.call(node);
  }

  /** A type whose `ServeHTTP` hands each request to a mux stands for that mux. */
  private delegate(call: Syntax, to: Syntax | undefined): void {
    const method = enclosing(call, FUNCTION);
    const isServing = shortText(method?.get('name')) === 'ServeHTTP';
    const owner = isServing ? this.ref(method?.get('receiver')?.first?.get('type')) : undefined;
    if (owner && to) this.nest(this.mux(owner), this.unwrap(to));
  }

  protected override evaluate(node: Syntax): Value {
    const standard = this.standardName(node);
    if (standard === 'DefaultServeMux') return this.mux(DEFAULT_MUX);
    if (standard?.startsWith('Method')) return standard.slice('Method'.length).toUpperCase();
    const isNewMux = node.type === 'composite_literal' && this.frameworkOf(node.first) === 'net/http';
    return isNewMux ? this.mux(refAt(node)) : super.evaluate(node);
  }

  private relateFields(literal: Syntax): void {
    for (const element of literal.get('body')?.children ?? []) {
      const [key, value] = element.children.map(({ first }) => first);
      if (element.type !== 'keyed_element' || !value) continue;
      if (this.standardName(literal.first) === 'Server') {
        if (shortText(key) === 'Handler') this.serve(value);
      } else if (value.type === 'identifier' && this.isRouter(this.value(value)))
        this.mount(this.value(value), this.step(this.value(literal.first), `.${shortText(key)}`));
    }
  }

  /** `return logged(mux)` gives the mux behind its middleware. False for any other result. */
  private relateResult(statement: Syntax): boolean {
    const owner = enclosing(statement, FUNCTION);
    const result = statement.first?.first;
    if (!owner || !result || !/\.Handler\b/.test(shortText(owner.get('result')))) return false;
    const wrapped = this.unwrap(result);
    const outer = [`${refAt(statement)}/result`];
    if (wrapped.core === result || !this.nest(outer, wrapped)) return false;
    this.alias([...refAt(owner), '()'], this.mux(outer));
    return true;
  }

  protected override relate(node: Syntax): void {
    if (node.type === 'return_statement' && this.relateResult(node)) return;
    if (node.type === 'composite_literal') this.relateFields(node);
    if (node.type === 'assignment_statement' && shortText(node.get('left')).endsWith('.Handler'))
      this.serve(node.get('right')?.first);
    const isEmbeddedMux =
      node.type === 'field_declaration' && !node.get('name') && this.frameworkOf(node.get('type')) === 'net/http';
    if (isEmbeddedMux) this.mux([...MODULE, `.${shortText(enclosing(node, /^type_spec$/)?.get('name'))}`]);
    super.relate(node);
  }
}
