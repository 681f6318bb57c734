import { argumentsOf, descendants, enclosing, literalOf, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { Flow, refAt, type Value } from './flow';
import { MODULE, type Ref, type RouteFacts } from './route';

export const FUNCTION = /^(?:arrow_function|function_expression|function_declaration|method_definition)$/;
const CLASS = /^class(?:_declaration)?$/;
const WRAPPER = /^(?:parenthesized|await|as|satisfies|non_null)_expression$/;

const keyOf = (node: Syntax | undefined): string => literalOf(node) ?? shortText(node);

export function propertyOf(object: Syntax | undefined, key: string): Syntax | undefined {
  const parts = object?.type === 'object' ? object.children : [];
  const found = parts.find((part) => keyOf(part.get('key') ?? part.get('name') ?? part) === key);
  return found?.get('value') ?? found;
}

/** Names, imports, exports, objects and classes of JavaScript and TypeScript. */
export abstract class JsFlow extends Flow {
  constructor(root: Syntax) {
    super(root, /^statement_block$/);
  }

  protected abstract call(node: Syntax): Value;
  /** `type` is the parameter's annotation, or that of the variable that holds its function. */
  protected abstract parameter(ref: Ref, name: string, type: string): void;

  private declarePattern(pattern: Syntax | undefined, scope: Syntax, value: () => Value): void {
    if (pattern?.type !== 'object_pattern') {
      if (pattern?.type === 'identifier') this.declare(pattern, scope, value, 0);
      return;
    }
    for (const part of pattern.children) {
      const key = part.get('key') ?? part.get('left') ?? part;
      this.declare(part.get('value') ?? key, scope, () => this.step(value(), `.${keyOf(key)}`), 0);
    }
  }

  private declareFunction(node: Syntax): void {
    if (node.type === 'function_declaration') this.declare(node.get('name'), this.scopeOf(node), () => refAt(node), 0);
    const holder = node.parent?.type === 'variable_declarator' ? shortText(node.parent.get('type')) : '';
    for (const [index, one] of (node.get('parameters')?.children ?? node.all('parameter')).entries()) {
      const ref = [...refAt(node), `(${index}`];
      const pattern = one.get('pattern') ?? one.get('left') ?? one;
      this.declarePattern(pattern, node, () => ref);
      this.parameter(ref, shortText(pattern), shortText(one.get('type')) || (index === 0 ? holder : ''));
    }
  }

  private declareImport(node: Syntax): void {
    const required = node.ofType('import_require_clause');
    const module = [`@${keyOf((required ?? node).get('source'))}`];
    const scope = this.scopeOf(node);
    this.declare(required?.first, scope, () => module, 0);
    for (const clause of node.ofType('import_clause')?.children ?? []) {
      if (clause.type === 'identifier') this.declare(clause, scope, () => [...module, '.default'], 0);
      else if (clause.type === 'namespace_import') this.declare(clause.first, scope, () => module, 0);
      else
        for (const one of clause.children)
          this.declare(one.get('alias') ?? one.get('name'), scope, () => [...module, `.${keyOf(one.get('name'))}`], 0);
    }
  }

  private exportStatement(node: Syntax): void {
    const [declaration, source, clause] = [node.get('declaration'), node.get('source'), node.ofType('export_clause')];
    const exported = (name: string, value: Value): void => this.alias([...MODULE, `.${name}`], value);
    const module = source && [`@${keyOf(source)}`];
    const whole = node.ofType('namespace_export');
    if (declaration) {
      const isDefault = node.tokensBefore(declaration).endsWith('default');
      for (const one of declaration.get('name') ? [declaration] : declaration.children)
        exported(isDefault ? 'default' : shortText(one.get('name')), this.value(one.get('value') ?? one));
    } else if (clause) {
      for (const one of clause.children) {
        const name = one.get('name');
        exported(keyOf(one.get('alias') ?? name), module ? [...module, `.${keyOf(name)}`] : this.value(name));
      }
    } else if (whole) exported(keyOf(whole.first), module);
    else if (source) this.facts.stars.push(keyOf(source));
    else exported('default', this.value(node.children.at(-1)));
  }

  private assignment(left: Syntax | undefined, right: Syntax | undefined): void {
    const target = shortText(left);
    const name =
      /^(?:module\.)?exports\.(\w+)$/.exec(target)?.[1] ?? (target === 'module.exports' ? 'default' : undefined);
    if (name) this.alias([...MODULE, `.${name}`], this.value(right));
    else if (left && /^this\.#?\w+$/.test(target)) this.member(enclosing(left, CLASS), left.get('property'), right);
    else if (left?.type === 'identifier') {
      const holder = this.ref(left);
      if (holder?.[1] === '.unset') this.alias(holder, this.value(right));
    }
  }

  private member(owner: Syntax | undefined, name: Syntax | undefined, value: Syntax | undefined): void {
    if (owner) this.alias([...refAt(owner), `.${keyOf(name)}`], this.value(value));
  }

  private relate(node: Syntax): void {
    const { type, parent } = node;
    if (type === 'export_statement') this.exportStatement(node);
    else if (type === 'assignment_expression') this.assignment(node.get('left'), node.get('right'));
    else if (type.endsWith('field_definition'))
      this.member(parent?.parent, node.get('name') ?? node.get('property'), node.get('value'));
    else if (type === 'method_definition' && parent?.type === 'class_body')
      this.member(parent.parent, node.get('name'), node);
    else if (type === 'return_statement' || (node.field === 'body' && parent?.type === 'arrow_function')) {
      const owner = enclosing(node, FUNCTION);
      if (owner) this.alias([...refAt(owner), '()'], this.ref(type === 'return_statement' ? node.first : node));
    }
  }

  protected evaluate(node: Syntax): Value {
    const { type } = node;
    if (type === 'identifier' || type === 'shorthand_property_identifier') return this.binding(node)?.value();
    if (FUNCTION.test(type) || CLASS.test(type)) return refAt(node);
    if (WRAPPER.test(type)) return this.value(node.first);
    if (type === 'assignment_expression') return this.value(node.get('right'));
    if (type === 'this') return this.value(enclosing(node, CLASS));
    if (type === 'member_expression')
      return this.step(this.value(node.get('object')), `.${keyOf(node.get('property'))}`);
    if (type === 'template_string') return this.joined(node.children);
    if (type === 'enum_declaration') {
      for (const one of node.get('body')?.children ?? []) this.member(node, one.get('name'), one.get('value'));
      return refAt(node);
    }
    if (type === 'binary_expression') {
      const isDefault = /^(?:\|\||\?\?)$/.test(node.tokensBefore(node.get('right')));
      if (isDefault && shortText(node.first).startsWith('process.env.')) return this.value(node.get('right'));
      const isText =
        node.tokensBefore(node.get('right')) === '+' &&
        node.children.some((side) => typeof this.value(side) === 'string');
      return isText ? this.joined(node.children) : undefined;
    }
    if (type === 'object') {
      for (const part of node.children)
        this.member(node, part.get('key') ?? part.get('name') ?? part, part.get('value') ?? part);
      return refAt(node);
    }
    if (type !== 'call_expression' && type !== 'new_expression') return undefined;
    const specifier = /^(?:require|import)$/.test(shortText(node.get('function'))) && literalOf(argumentsOf(node)[0]);
    return specifier ? [`@${specifier}`] : this.call(node);
  }

  read(): RouteFacts {
    const nodes = descendants(this.root);
    for (const node of nodes) {
      if (FUNCTION.test(node.type)) this.declareFunction(node);
      else if (node.type === 'import_statement') this.declareImport(node);
      else if (node.type === 'class_declaration')
        this.declare(node.get('name'), this.scopeOf(node), () => refAt(node), 0);
      else if (node.type === 'enum_declaration')
        this.declare(node.get('name'), this.scopeOf(node), () => this.value(node), 0);
      else if (node.type === 'variable_declarator') {
        const value = node.get('value');
        this.declarePattern(node.get('name'), this.scopeOf(node), () =>
          value ? this.value(value) : this.step(refAt(node), '.unset'),
        );
      }
    }
    this.loops.find(nodes);
    for (const node of nodes) this.relate(node);
    for (const node of nodes) if (node.type === 'call_expression' || node.type === 'new_expression') this.value(node);
    return this.facts;
  }
}
