import { argumentsOf, descendants, literalOf, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { chainOf, constraintsOf, handlerOf } from './laravel-calls';
import { controllerGuards } from './laravel-controllers';
import { controllerOf, guardsIn, middlewareNames } from './laravel-middleware';
import { resourceRoutes } from './laravel-resources';
import { loopBody } from './loops';
import { PhpFlow } from './php-flow';
import { CLASS, CLOSURE, className, elements, namedArgument, nameOf, option, pairsOf, words } from './php-nodes';
import { MODULE, type Ref, type RouteFacts } from './route';

interface Context {
  on: Ref;
  controller?: Syntax;
}

const VERB = /^(?:get|post|put|patch|delete|options|any)$/;
const RESOURCE = /^(?:api)?(?:resources?|singleton)$/i;

/** A file is a router too: a provider, `withRouting` or a `require` mounts it, by a path that stands as its import. */
export class LaravelRoutes extends PhpFlow {
  constructor(
    root: Syntax,
    private readonly path: string,
  ) {
    super(root);
  }

  private mountFiles(on: Ref, node: Syntax | undefined, prefix = '', group?: string): void {
    for (const one of elements(node).length > 0 ? elements(node) : [node]) {
      const name = words([one]).join('');
      if (name.endsWith('.php'))
        this.mount(on, [`@${shortText(one).includes('base_path') ? '~' : '.'}/${name}`], prefix, {
          guards: [{ name: group }],
        });
    }
  }

  private resource(on: Ref, call: Syntax, after: Syntax[]): void {
    const kind = nameOf(call);
    const args = argumentsOf(call);
    const isMany = kind.endsWith('s');
    const given = (key: string): Syntax[] | undefined => {
      const [chained, listed] = [after.find((one) => nameOf(one) === key), option(args[isMany ? 1 : 2], key)];
      return chained ? argumentsOf(chained) : listed && [listed];
    };
    const options = {
      api: kind.startsWith('api'),
      singleton: /singleton/i.test(kind),
      shallow: given('shallow') !== undefined,
      only: given('only') && words(given('only') ?? []),
      except: words(given('except') ?? []),
      parameters: new Map(pairsOf(given('parameters')?.[0]).map(([key, value]) => [key, this.text(value)])),
    };
    for (const [name, controller] of isMany ? pairsOf(args[0]) : [[this.text(args[0]), args[1]] as const]) {
      for (const { action, methods, path } of resourceRoutes(name, options)) {
        const own = after.filter(
          (one) => nameOf(one) === 'middlewareFor' && words([argumentsOf(one)[0]]).includes(action),
        );
        const middleware = middlewareNames(this, [
          option(args[isMany ? 1 : 2], 'middleware'),
          ...own.map((one) => argumentsOf(one)[1]),
        ]);
        const more = { middleware, guards: controllerOf(this, controller) };
        this.route(on, methods, path, `${className(controller)}@${action}`, call.get('name') ?? call, more);
      }
    }
  }

  private chain(calls: Syntax[], outer: Context): void {
    const context = { ...outer };
    for (const call of calls) {
      if (nameOf(call) === 'prefix') context.on = this.group(call, context.on, this.text(argumentsOf(call)[0]));
      if (nameOf(call) === 'controller') context.controller = argumentsOf(call)[0];
      if (nameOf(call) === 'middleware')
        context.on = this.group(call, context.on, '', { guards: guardsIn(this, argumentsOf(call)) });
      if (nameOf(call) === 'withoutMiddleware')
        context.on = this.group(call, context.on, '', { without: middlewareNames(this, argumentsOf(call)) });
      if (nameOf(call) === 'can')
        context.on = this.group(call, context.on, '', {
          guards: [{ name: `can:${words(argumentsOf(call)).join(',')}` }],
        });
    }
    const index = calls.findIndex(
      (one) =>
        VERB.test(nameOf(one)) ||
        RESOURCE.test(nameOf(one)) ||
        /^(?:group|match|view|redirect|permanentRedirect|fallback)$/.test(nameOf(one)),
    );
    const call = calls[index];
    if (!call) return;
    const name = nameOf(call);
    const [first, second, third] = argumentsOf(call).map((one) => this.loops.item(one) ?? one);
    const action = name === 'match' ? third : name === 'fallback' ? first : second;
    const controller = className(context.controller);
    const where = name === 'fallback' ? { fallback: '.*' } : constraintsOf(calls);
    const add = (methods: string[], path: string, handler: string): void =>
      this.route(context.on, methods, path, handler, call.get('name') ?? call, {
        middleware: middlewareNames(this, [option(action, 'middleware')]),
        guards: controllerOf(this, literalOf(action) && controller ? context.controller : action),
        where: Object.keys(where).length > 0 ? where : undefined,
      });
    if (name === 'group') {
      const body = second ?? first;
      const on = this.group(call, context.on, this.text(option(first, 'prefix')), {
        guards: guardsIn(this, [option(first, 'middleware')]),
        without: middlewareNames(this, [option(first, 'excluded_middleware')]),
      });
      if (body && CLOSURE.test(body.type))
        this.walk(body, { on, controller: option(first, 'controller') ?? context.controller });
      else this.mountFiles(on, body);
    } else if (RESOURCE.test(name)) this.resource(context.on, call, calls.slice(index));
    else if (name === 'match') add(this.texts(first), this.text(second), handlerOf(third, controller));
    else if (name === 'fallback') add(['GET'], '{fallback}', handlerOf(first));
    else if (name === 'view') add(['GET'], this.text(first), '(view)');
    else if (!VERB.test(name)) add(['ANY'], this.text(first), '(redirect)');
    else if (second) add([name], this.text(first), handlerOf(second, controller));
  }

  private withRouting(call: Syntax, { on }: Context): void {
    const named = (key: string): Syntax | undefined => namedArgument(call, key);
    // With `using`, Laravel registers none of the others.
    if (named('using')) return;
    this.mountFiles(on, named('web'), '', 'web');
    this.mountFiles(on, named('api'), named('apiPrefix') ? this.text(named('apiPrefix')) : 'api', 'api');
    if (named('health')) this.route(on, ['GET'], this.text(named('health')), '(health)', named('health') ?? call);
  }

  private walk(node: Syntax, context: Context): void {
    const calls = node.type.endsWith('call_expression') ? chainOf(node, /(?:^|\/)routes\//.test(this.path)) : [];
    const body = loopBody(node);
    if (body && this.loops.eachTurn(node, body, () => this.walk(body, context))) return;
    if (calls.length > 0) this.chain(calls, context);
    else if (/^(?:require|include)(?:_once)?_expression$/.test(node.type)) this.mountFiles(context.on, node.first);
    else {
      if (node.type === 'member_call_expression' && nameOf(node) === 'withRouting') this.withRouting(node, context);
      for (const child of node.children) this.walk(child, context);
    }
  }

  private guardController(node: Syntax): void {
    const base = node.ofType('base_clause')?.first;
    const own = controllerGuards(node, (given) => middlewareNames(this, [given]));
    this.guard(this.classRef(node.get('name')), [...(base ? [{ ref: this.classRef(base) }] : []), ...own]);
  }

  read(): RouteFacts {
    for (const node of descendants(this.root)) {
      this.define(node);
      if (CLASS.test(node.type)) this.guardController(node);
    }
    const group = /(?:^|\/)routes\/(api|web)\.php$/.exec(this.path)?.[1];
    const alone = group ? { prefix: group === 'api' ? group : '', middleware: [group] } : undefined;
    this.walk(this.root, { on: this.router(MODULE, { framework: 'laravel', alone }) });
    return this.facts;
  }
}
