import { argumentsOf, descendants, literalOf, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { asRef, refAt, type Value } from './flow';
import { handlerName, middlewareIn, middlewareName } from './handler-names';
import { FUNCTION, JsFlow, propertyOf } from './js-flow';
import { type Framework, type Ref, unknownPart } from './route';

const VERB = /^(?:get|post|put|patch|delete|head|options|all)$/;
const CHAINS = /^(?:withTypeProvider|decorate\w*|set\w*|onError|notFound|enable|disable|param)$/;
/** Fastify's hooks that run before the handler, in their order. */
const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler'];

const MAKERS: [Framework, RegExp][] = [
  ['express', /^@express(?:-promise-router)?(?:\.default)?(?:\.Router)?$/],
  ['fastify', /^@fastify(?:\.default|\.[fF]astify)?$/],
  ['hono', /^@(?:hono(?:\/\w+)?\.Hono|@hono\/zod-openapi\.OpenAPIHono)$/],
];
const TYPES: [Framework, RegExp][] = [
  ['fastify', /^: ?Fastify(?:Instance|Plugin)/],
  ['hono', /^: ?(?:OpenAPI)?Hono\b/],
  ['express', /^: ?(?:express\.\w+|Express)$/],
];

/** Express, Hono and Fastify. A call counts as a route only once its receiver is traced to one of their routers. */
export class NodeServers extends JsFlow {
  /** The path of `router.route('/x')`, and of Hono's last call, for the handlers chained to it. */
  private readonly chainedPaths = new Map<Syntax, string[]>();
  private readonly importsExpress = /from ["']express["']/.test(this.root.text);

  protected parameter(ref: Ref, name: string, type: string): void {
    const isExpress = this.importsExpress && /^: ?(?:I?Router|Application)$/.test(type);
    const framework = isExpress
      ? 'express'
      : (TYPES.find(([, types]) => types.test(type))?.[0] ?? (name === 'fastify' ? name : undefined));
    if (framework) this.router(ref, { framework });
  }

  private hooksIn(options: Syntax | undefined): string[] {
    return middlewareIn(
      this,
      HOOKS.map((hook) => propertyOf(options, hook)),
    );
  }

  private addHook(on: Ref, [kind, hook]: Syntax[]): Ref {
    const order = HOOKS.indexOf(this.text(kind));
    if (order >= 0) this.register({ on, name: middlewareName(hook), at: order - HOOKS.length });
    return on;
  }

  private verb(node: Syntax, on: Ref, methods: string[], args: Syntax[]): Value {
    const callee = node.get('function');
    const receiver = callee?.get('object');
    const [first] = args;
    const inherited = receiver && this.chainedPaths.get(receiver);
    const hasPath = typeof this.value(first) === 'string' || (!inherited && args.length > 1);
    const paths = hasPath ? (first?.type === 'regex' ? [unknownPart(shortText(first))] : this.texts(first)) : inherited;
    const last = this.loops.item(args.at(-1)) ?? args.at(-1);
    if (!paths || !last || (hasPath && args.length < 2)) return undefined;
    const handler =
      last.type === 'object' ? propertyOf(last, 'handler') : last.type === 'array' ? last.children.at(-1) : last;
    if (!handler || typeof this.value(handler) === 'string') return undefined;
    // A parameter that a loader fills at run time is known only by its name and by its handler's.
    const takesRequest = FUNCTION.test(handler.type) && /^\(req(?:uest)?\b/.test(shortText(handler.get('parameters')));
    if (takesRequest && on[1]?.startsWith('(') && /^(?:app|router)$/.test(shortText(receiver)) && !this.isRouter(on))
      this.router(on, { alone: { framework: 'express' } });
    const before = [...args.slice(hasPath ? 1 : 0, -1), ...(last.type === 'array' ? last.children.slice(0, -1) : [])];
    const middleware = [...before, ...(last.type === 'object' ? [last] : [])].flatMap((one) =>
      this.source(one)?.type === 'object' ? this.hooksIn(this.source(one)) : middlewareIn(this, [one]),
    );
    for (const path of paths)
      this.route(on, methods, path, handlerName(handler), callee?.get('property') ?? node, { middleware });
    this.chainedPaths.set(node, paths);
    return on;
  }

  private routeCall(node: Syntax, on: Ref, [given, second]: Syntax[]): Value {
    const first = this.loops.item(given) ?? given;
    if (first?.type === 'object') {
      const [method, url] = [propertyOf(first, 'method'), propertyOf(first, 'url') ?? propertyOf(first, 'path')];
      if (method && url)
        this.route(
          on,
          this.texts(method),
          this.text(url),
          handlerName(propertyOf(first, 'handler')),
          node.get('function')?.get('property') ?? node,
          { middleware: this.hooksIn(first) },
        );
    } else if (second) this.mount(on, this.value(second), this.text(first), { at: second.start });
    else this.chainedPaths.set(node, this.texts(first));
    return on;
  }

  private use(on: Ref, args: Syntax[]): Value {
    const [first] = args;
    const isPath = (node: Syntax | undefined): boolean =>
      typeof this.value(node) === 'string' ||
      /^[^(]*(?:prefix|path|base|url|root|\bapi_?v?\d?\b)[^(]*$/i.test(shortText(node, 60));
    const hasPath = args.length > 1 && isPath(first?.type === 'array' ? first.first : first);
    const children = args.slice(hasPath ? 1 : 0).flatMap((one) => (one.type === 'array' ? one.children : one));
    for (const path of hasPath ? this.texts(first) : [undefined]) {
      for (const child of children) {
        const [value, at] = [this.ref(child), child.start];
        this.mount(on, value, path, { at });
        for (const name of middlewareIn(this, [child])) this.register({ on, name, at, path, value });
      }
    }
    return on;
  }

  private plugin(on: Ref, [plugin, options]: Syntax[]): Value {
    const value = this.value(plugin);
    if (/^@(?:@fastify\/|fastify-)autoload$/.test(asRef(value)?.[0] ?? '')) {
      const dir = propertyOf(options, 'dir');
      const folder = (dir ? descendants(dir) : []).flatMap((part) => literalOf(part) ?? []).join('/');
      if (folder)
        this.facts.autoloads.push([on, folder, this.text(propertyOf(propertyOf(options, 'options'), 'prefix'))]);
    } else this.mount(on, this.step(value, '(0'), this.text(propertyOf(options, 'prefix')));
    return on;
  }

  private routerCall(node: Syntax, on: Ref, name: string, args: Syntax[]): Value {
    if (VERB.test(name)) return this.verb(node, on, [name], args);
    if (name === 'on' && args.length > 2) return this.verb(node, on, this.texts(args[0]), args.slice(1));
    if (name === 'route') return this.routeCall(node, on, args);
    if (name === 'use') return this.use(on, args);
    if (name === 'addHook') return this.addHook(on, args);
    if (name === 'register') return this.plugin(on, args);
    if (name !== 'basePath') return CHAINS.test(name) ? on : undefined;
    const isFresh = node.get('function')?.get('object')?.type === 'new_expression' && this.isRouter(on);
    return isFresh
      ? this.router(refAt(node), { framework: 'hono', prefix: this.text(args[0]) })
      : this.group(node, on, this.text(args[0]));
  }

  protected call(node: Syntax): Value {
    const callee = node.get('function') ?? node.get('constructor');
    const args = argumentsOf(node);
    const target = this.value(callee);
    const origin = asRef(target)?.join('') ?? '';
    const framework = MAKERS.find(([, maker]) => maker.test(origin))?.[0];
    if (framework) return this.router(refAt(node), { framework });
    if (/^@fastify-plugin(?:\.\w+)?$/.test(origin)) {
      const instance = asRef(this.step(this.value(args[0]), '(0'));
      if (instance) this.router(instance, { framework: 'fastify', ignoresPrefix: true });
      return this.value(args[0]);
    }
    if (node.type === 'new_expression') {
      this.passed(this.step(target, '.constructor'), args);
      return target;
    }
    const on = /^(?:member|subscript)_expression$/.test(callee?.type ?? '')
      ? this.ref(callee?.get('object'))
      : undefined;
    const name = this.value(callee?.get('index')) ?? shortText(callee?.get('property'));
    const result = on && this.routerCall(node, on, String(name), args);
    // `users.register(app, db)` looks like Fastify's `register`, so a call on an unknown value is taken both ways.
    const returned = this.isRouter(on) ? undefined : this.passed(target, args);
    return result ?? returned;
  }
}
