import { baseName } from '../../../../base/path';
import { argumentsOf, descendants, enclosing, literalOf, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { asRef, Flow, refAt, type Value } from './flow';
import { handlerName, middlewareIn } from './handler-names';
import { entriesOf } from './loops';
import { type Framework, MODULE, type Ref, type RouteFacts, unknownPart } from './route';

const GIN = '@github.com/gin-gonic/gin';
const VERB = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|Any)$/;
const FUNCTION = /^(?:function_declaration|method_declaration|func_literal)$/;

const inPackage = (name: Syntax | undefined): Ref => [...MODULE, `.${shortText(name)}`];

/** A value of a struct type is known by its type, so that `h.Register(v1)` finds the method. */
export class GinServers extends Flow {
  private readonly packages = new Map<string, Ref>();

  constructor(root: Syntax) {
    super(root, /^block$/);
  }

  /** The framework whose router a type is. */
  protected frameworkOf(type: Syntax | undefined): Framework | undefined {
    const isGin =
      /^\.(?:Engine|RouterGroup|IRouter|IRoutes)$/.test(this.ref(type)?.[1] ?? '') && this.ref(type)?.[0] === GIN;
    return isGin ? 'gin' : undefined;
  }

  private declareFunction(node: Syntax): void {
    const receiver = node.get('receiver')?.first;
    const owner = receiver ? this.ref(receiver.get('type')) : MODULE;
    this.declare(receiver?.get('name'), node, () => owner, 0);
    if (owner && node.get('name')) this.alias([...owner, `.${shortText(node.get('name'))}`], refAt(node));
    let position = 0;
    for (const group of node.get('parameters')?.children ?? []) {
      const type = group.get('type');
      for (const name of group.all('name')) {
        const value = this.typed([...refAt(node), `(${position}`], type);
        // A group that nothing is seen to pass, as to a plugin, has a prefix that is not known.
        if (Array.isArray(value) && shortText(type).endsWith('gin.RouterGroup'))
          this.router(value, { alone: { prefix: unknownPart(name.text) } });
        this.declare(name, node, () => value, 0);
        position++;
      }
    }
  }

  private declareVariables(node: Syntax): void {
    const names = node.type.endsWith('_spec') ? node.all('name') : (node.get('left')?.children ?? []);
    const values = (node.get('value') ?? node.get('right'))?.children ?? [];
    const type = node.get('type');
    for (const [index, name] of names.entries()) {
      if (name.type !== 'identifier') continue;
      const value = (): Value => (values.length > 0 ? this.value(values[index]) : this.typed(refAt(name), type));
      this.declare(name, this.scopeOf(node), value, node.end);
    }
  }

  private typed(ref: Ref, type: Syntax | undefined): Value {
    const framework = this.frameworkOf(type);
    return framework ? this.router(ref, { framework }) : this.value(type);
  }

  protected relate(node: Syntax): void {
    if (node.type === 'field_declaration') {
      const owner = inPackage(enclosing(node, /^type_spec$/)?.get('name'));
      const type = node.get('type');
      for (const name of node.all('name')) this.alias([...owner, `.${name.text}`], this.typed(refAt(name), type));
    } else if (/^(?:var|const)_spec$/.test(node.type) && this.scopeOf(node) === this.root) {
      for (const name of node.all('name')) this.alias(inPackage(name), this.value(name));
    } else if (node.type === 'assignment_statement' && node.get('left')?.first?.type === 'selector_expression') {
      const value = this.value(node.get('right')?.first);
      if (this.isRouter(value)) this.mount(value, this.value(node.get('left')?.first));
    } else if (node.type === 'return_statement') {
      const owner = enclosing(node, FUNCTION);
      if (owner) this.alias([...refAt(owner), '()'], this.ref(node.first?.first));
    }
  }

  private method(node: Syntax | undefined): string {
    return /^http\.Method(\w+)$/.exec(shortText(node))?.[1] ?? this.text(node);
  }

  protected call(node: Syntax): Value {
    const callee = node.get('function');
    const args = argumentsOf(node);
    const target = this.value(callee);
    if ([`${GIN}.Default`, `${GIN}.New`].includes(asRef(target)?.join('') ?? ''))
      return this.router(refAt(node), { framework: 'gin' });
    if (shortText(callee) === 'new') return this.value(args[0]);
    const field = callee?.get('field');
    const on = this.ref(callee?.get('operand'));
    const name = shortText(field);
    if (!on || !field) return this.passed(target, args);
    if (name === 'Group') {
      const guards = middlewareIn(this, args.slice(1)).map((one) => ({ name: one }));
      return this.group(node, on, this.text(args[0]), { guards });
    }
    const add = (methods: string[], [path, ...chain]: Syntax[]): void =>
      this.route(on, methods, this.text(path), handlerName(this.loops.item(chain.at(-1)) ?? chain.at(-1)), field, {
        middleware: middlewareIn(this, chain.slice(0, -1)),
      });
    if (VERB.test(name) && args.length > 0) add([name], args);
    else if ((name === 'Handle' || name === 'Match') && args.length > 2) {
      const methods = entriesOf(this.source(args[0]))?.map(({ value }) => value) ?? [args[0]];
      add(
        methods.map((one) => this.method(this.loops.item(one) ?? one)),
        args.slice(1),
      );
    } else if (/^Static(?:File)?(?:FS)?$/.test(name) && args.length > 1) {
      const path = this.text(args[0]) + (name.includes('File') ? '' : '/*filepath');
      this.route(on, ['GET', 'HEAD'], path, '(static)', field);
    } else if (name === 'Use') {
      for (const one of middlewareIn(this, args)) this.register({ on, name: one, at: field.start });
    } else return this.passed(target, args);
    return on;
  }

  protected evaluate(node: Syntax): Value {
    switch (node.type) {
      case 'identifier':
      case 'package_identifier':
      case 'type_identifier':
        return this.binding(node)?.value() ?? this.packages.get(node.text) ?? this.step(MODULE, `.${node.text}`);
      case 'selector_expression':
      case 'qualified_type':
        return this.step(this.value(node.first), `.${shortText(node.children.at(-1))}`);
      case 'pointer_type':
      case 'unary_expression':
      case 'parenthesized_expression':
      case 'composite_literal':
        return this.value(node.first);
      case 'func_literal':
        return refAt(node);
      case 'binary_expression':
        return node.children.some((side) => typeof this.value(side) === 'string')
          ? this.joined(node.children)
          : undefined;
      default:
        return node.type === 'call_expression' ? this.call(node) : undefined;
    }
  }

  read(): RouteFacts {
    const nodes = descendants(this.root);
    for (const node of nodes) {
      if (node.type === 'import_spec') {
        const path = literalOf(node.get('path')) ?? '';
        this.packages.set(node.get('name')?.text ?? baseName(path.replace(/\/v\d+$/, '')), [`@${path}`]);
      } else if (FUNCTION.test(node.type)) this.declareFunction(node);
      else if (/^(?:short_var_declaration|assignment_statement|var_spec|const_spec)$/.test(node.type))
        this.declareVariables(node);
    }
    this.loops.find(nodes);
    for (const node of nodes) this.relate(node);
    for (const node of nodes) if (node.type === 'call_expression') this.value(node);
    return this.facts;
  }
}
