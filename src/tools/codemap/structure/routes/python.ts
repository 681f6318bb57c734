import { argumentsOf, descendants, enclosing, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { asRef, Flow, refAt, type Value } from './flow';
import { handlerName, middlewareName } from './handler-names';
import { dependenciesIn, mentionsDependency, parameterDependencies, viewGuards, wrappedView } from './python-guards';
import { type Guard, MODULE, type Ref, type RouteFacts, type ViewSetPath } from './route';
import { viewClassOf } from './view-sets';

const VERB = /^(?:get|post|put|patch|delete|head|options|trace|websocket)$/;

/** By position or by keyword. */
function argument(call: Syntax, position: number, keyword: string): Syntax | undefined {
  const args = argumentsOf(call);
  const named = args.find((one) => one.type === 'keyword_argument' && shortText(one.get('name')) === keyword);
  return named?.get('value') ?? (args[position]?.type === 'keyword_argument' ? undefined : args[position]);
}

/** FastAPI and Django. Each `path()` and each list of them is a router, mounted in whatever holds it. */
export class PythonServers extends Flow {
  private readonly hasUrls = this.root.text.includes('django.');
  private readonly hasDependencies = /\bfastapi\b/.test(this.root.text);
  /** The routers made with `trailing_slash=False`. */
  private readonly slashless = new Set<string>();

  constructor(root: Syntax) {
    super(root, /^(?:function_definition|class_definition)$/);
  }

  private define(name: Syntax | undefined, node: Syntax, value: () => Value, exports: (() => void)[]): void {
    const scope = this.scopeOf(node);
    this.declare(name, scope, value, node.end);
    if (!name || scope.type === 'function_definition') return;
    const own = [...(scope === this.root ? MODULE : refAt(scope)), `.${name.text}`];
    exports.push(() => this.alias(own, value()));
  }

  /** An instance is known by its class, so that `settings.PREFIX` finds the default. */
  private declareClass(node: Syntax, exports: (() => void)[]): void {
    this.define(node.get('name'), node, () => refAt(node), exports);
    this.alias([...refAt(node), '()'], refAt(node));
  }

  /** `User = Annotated[…, Depends(f)]`, and a list of dependencies, stand for what they hold. */
  private assigned(node: Syntax | undefined): Value {
    return node && this.isDependencyAlias(node) ? refAt(node) : this.value(node);
  }

  private isDependencyAlias(node: Syntax): boolean {
    const mayBe =
      /^(?:subscript|list)$/.test(node.type) || /^(?:Depends|Security)$/.test(shortText(node.get('function')));
    return this.hasDependencies && mayBe && mentionsDependency(node);
  }

  private addGuards(node: Syntax): void {
    if (node.type === 'function_definition' && this.hasDependencies)
      this.guard(refAt(node), parameterDependencies(this, node));
    else if (
      /^(?:function|class)_definition$/.test(node.type) &&
      !this.hasDependencies &&
      this.scopeOf(node) === this.root
    )
      this.guard(refAt(node), viewGuards(this, node));
    else if (node.parent?.type === 'assignment' && node.field === 'right' && this.isDependencyAlias(node))
      this.guard(refAt(node), dependenciesIn(this, node));
  }

  private dependencies(call: Syntax): Guard[] {
    return dependenciesIn(this, argument(call, Number.NaN, 'dependencies'));
  }

  private imports(node: Syntax, exports: (() => void)[]): void {
    const from = node.get('module_name')?.text;
    if (from && node.ofType('wildcard_import')) this.facts.stars.push(from);
    for (const one of node.all('name')) {
      const [name, alias] = [one.get('name') ?? one, one.get('alias')];
      const ref = from ? [`@${from}`, `.${name.text}`] : [`@${(alias ? name : name.first)?.text}`];
      this.define(alias ?? name.first, node, () => ref, exports);
    }
  }

  private declareFunction(node: Syntax, exports: (() => void)[]): void {
    this.define(node.get('name'), node, () => refAt(node), exports);
    for (const [index, one] of (node.get('parameters')?.children ?? []).entries()) {
      const ref = [...refAt(node), `(${index}`];
      this.declare(one.get('name') ?? one.first ?? one, node, () => ref, 0);
      if (/^(?:fastapi\.)?(?:FastAPI|APIRouter)$/.test(shortText(one.get('type'))))
        this.router(ref, { framework: 'fastapi' });
    }
  }

  private holding(node: Syntax, parts: Syntax[]): Ref {
    for (const part of parts) this.mount(refAt(node), this.value(part));
    return refAt(node);
  }

  private djangoPath(node: Syntax, isPattern: boolean): Ref {
    const given = this.text(argument(node, 0, 'route'));
    const path = isPattern ? given.replace(/^\^|\$$/g, '') : given;
    const view = this.loops.item(argument(node, 1, 'view')) ?? argument(node, 1, 'view');
    const own = this.router(refAt(node), { framework: 'django' });
    if (view?.type === 'call' && /^(?:\w+\.)?include$/.test(shortText(view.get('function')))) {
      const given = argumentsOf(view)[0];
      const value = this.value(given?.type === 'tuple' ? given.first : given);
      const included = typeof value === 'string' ? [`@${value}`] : value;
      // A name may stand for a module or for a list.
      this.mount(own, included, path);
      this.mount(own, this.step(included, '.urlpatterns'), path);
    } else this.route(own, ['ANY'], path, handlerName(view), node, { guards: wrappedView(this, view) });
    return own;
  }

  private fastapiCall(node: Syntax, on: Ref, name: string): boolean {
    const decorated =
      node.parent?.type === 'decorator' ? shortText(node.parent.parent?.get('definition')?.get('name')) : '';
    const path = (): string => this.text(argument(node, 0, 'path'));
    const methods = argument(node, Number.NaN, 'methods');
    const endpoint = this.loops.item(argument(node, 1, 'endpoint')) ?? argument(node, 1, 'endpoint');
    const guards = (): Guard[] => [
      ...this.dependencies(node),
      ...(decorated
        ? parameterDependencies(this, node.parent?.parent?.get('definition'))
        : [{ ref: this.ref(endpoint) }]),
    ];
    if (decorated && VERB.test(name)) this.route(on, [name], path(), decorated, node, { guards: guards() });
    else if (name === 'add_middleware' || (decorated && name === 'middleware'))
      // The last one added is the outermost.
      this.register({ on, name: decorated || middlewareName(argumentsOf(node)[0]), at: -node.end });
    else if (name === 'api_route' || name === 'add_api_route')
      this.route(on, methods ? this.texts(methods) : ['GET'], path(), decorated || handlerName(endpoint), node, {
        guards: guards(),
      });
    else if (name === 'include_router')
      this.mount(on, this.value(argument(node, 0, 'router')), this.text(argument(node, Number.NaN, 'prefix')), {
        guards: this.dependencies(node),
      });
    else if (name === 'mount') this.mount(on, this.value(argument(node, 1, 'app')), path());
    else return false;
    return true;
  }

  /** Which methods a view set answers depends on its class, so they stay open. */
  private viewSet(node: Syntax, on: Ref): void {
    const prefix = this.text(argument(node, 0, 'prefix'));
    const view = argument(node, 1, 'viewset');
    const [guards, ref] = [wrappedView(this, view), this.ref(view)];
    const add = (path: string, kind: ViewSetPath): void =>
      this.route(on, ['ANY'], path, handlerName(view), node, { guards, servedBy: ref && [ref, kind] });
    const list = prefix && `${prefix}/`;
    const isSlashless = this.slashless.has(on.join());
    add(isSlashless ? prefix : list, 'list');
    add(`${list}<pk>${isSlashless ? '' : '/'}`, 'detail');
  }

  private addViewClass(node: Syntax): void {
    const own = viewClassOf(this, node);
    if (!own) return;
    this.facts.viewClasses ??= [];
    this.facts.viewClasses.push([refAt(node), own]);
  }

  private call(node: Syntax): Value {
    const callee = node.get('function');
    const target = this.value(callee);
    const origin = asRef(target)?.join('') ?? '';
    if (/^@fastapi(?:\.routing)?\.(?:FastAPI|APIRouter)$/.test(origin))
      return this.router(refAt(node), {
        framework: 'fastapi',
        prefix: this.text(argument(node, Number.NaN, 'prefix')),
        guards: this.dependencies(node),
      });
    if (/^@os\.(?:getenv|environ\.get)$|^@pydantic\.Field$/.test(origin))
      return this.value(argument(node, origin.endsWith('Field') ? 0 : 1, 'default'));
    if (/^@django(?:\.conf)?\.urls\.(?:path|re_path|url)$/.test(origin))
      return this.djangoPath(node, !origin.endsWith('.path'));
    if (/\.(?:i18n_patterns|format_suffix_patterns)$/.test(origin)) return this.holding(node, argumentsOf(node));
    if (/^@rest_framework\.routers\.\w+Router$/.test(origin)) {
      if (shortText(argument(node, 0, 'trailing_slash')) === 'False') this.slashless.add(refAt(node).join());
      this.alias([...refAt(node), '.urls'], refAt(node));
      return this.router(refAt(node), { framework: 'django' });
    }
    const on = callee?.type === 'attribute' ? this.ref(callee.get('object')) : undefined;
    const name = shortText(callee?.get('attribute'));
    if (on && name === 'register' && this.isRouter(on)) this.viewSet(node, on);
    else if (on && this.hasUrls && (name === 'append' || name === 'extend'))
      this.mount(on, this.value(argumentsOf(node)[0]));
    else if (!on || !this.fastapiCall(node, on, name)) return this.passed(target, argumentsOf(node));
    return undefined;
  }

  protected evaluate(node: Syntax): Value {
    switch (node.type) {
      case 'identifier':
        return this.binding(node)?.value();
      case 'attribute':
        return this.step(this.value(node.get('object')), `.${shortText(node.get('attribute'))}`);
      case 'parenthesized_expression':
      case 'list_splat':
        return this.value(node.first);
      case 'string':
        return this.joined(node.children.slice(1, -1));
      case 'concatenated_string':
        return this.joined(node.children);
      case 'binary_operator':
        if (node.tokensBefore(node.get('right')) !== '+') return undefined;
        return node.children.some((side) => typeof this.value(side) === 'string')
          ? this.joined(node.children)
          : this.holding(node, node.children);
      case 'list_comprehension':
        return this.hasUrls ? this.holding(node, node.all('body')) : undefined;
      case 'list':
      case 'tuple':
        return this.hasUrls ? this.holding(node, node.children) : undefined;
      default:
        return node.type === 'call' ? this.call(node) : undefined;
    }
  }

  read(): RouteFacts {
    const nodes = descendants(this.root);
    const exports: (() => void)[] = [];
    for (const node of nodes) {
      if (node.type === 'function_definition') this.declareFunction(node, exports);
      else if (node.type === 'class_definition') this.declareClass(node, exports);
      else if (/^import(?:_from)?_statement$/.test(node.type)) this.imports(node, exports);
      else if (node.type === 'assignment' && node.get('left')?.type === 'identifier')
        this.define(node.get('left'), node, () => this.assigned(node.get('right')), exports);
    }
    this.loops.find(nodes);
    for (const node of nodes) {
      this.addGuards(node);
      if (node.type === 'class_definition') this.addViewClass(node);
      const owner = node.type === 'return_statement' && enclosing(node, /^function_definition$/);
      if (owner) this.alias([...refAt(owner), '()'], this.ref(node.first));
      else if (node.type === 'augmented_assignment' && this.hasUrls)
        this.mount(this.value(node.get('left')), this.value(node.get('right')));
      else if (node.type === 'call') this.value(node);
    }
    for (const publish of exports) publish();
    return this.facts;
  }
}
