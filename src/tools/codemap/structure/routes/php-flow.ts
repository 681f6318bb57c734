import { argumentsOf, enclosing, literalOf, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { Flow, type Value } from './flow';
import { CLASS, className, pairsOf } from './php-nodes';
import { MODULE, type Ref } from './route';

/** What PHP's names stand for: variables, classes, constants and Laravel's settings. */
export class PhpFlow extends Flow {
  private readonly imported = new Map<string, string>();
  private namespace = '';

  constructor(root: Syntax) {
    super(root, /^program$/);
  }

  /** A class by its whole name. */
  classRef(node: Syntax | undefined): Ref {
    const given = shortText(node);
    const own = /^(?:self|static)$/.test(given) && node ? shortText(enclosing(node, CLASS)?.get('name')) : given;
    const [head = '', ...rest] = own.split('\\');
    const start = head ? (this.imported.get(head) ?? `${this.namespace}\\${head}`) : '';
    return [`=${[start, ...rest].join('\\').replace(/^\\/, '')}`];
  }

  /** `config('shop.prefix')` is a key of config/shop.php. `env('X', 'y')` counts as its default. */
  private setting(call: Syntax): Value {
    const [key, fallback] = argumentsOf(call);
    const name = shortText(call.get('function'));
    if (name === 'env') return this.value(fallback);
    const [file, ...keys] = name === 'config' ? (literalOf(key)?.split('.') ?? []) : [];
    return file ? [`@~/config/${file}.php`, ...keys.map((one) => `.${one}`)] : undefined;
  }

  protected evaluate(node: Syntax): Value {
    if (node.type === 'variable_name') return this.binding(node)?.value();
    if (node.type === 'function_call_expression') return this.setting(node);
    if (node.type === 'class_constant_access_expression')
      return [...this.classRef(node.first), `.${shortText(node.children[1])}`];
    const isJoin = node.type === 'binary_expression' && node.tokensBefore(node.get('right')) === '.';
    return isJoin || node.type === 'encapsed_string' ? this.joined(node.children) : undefined;
  }

  private declareSettings(name: Ref, node: Syntax | undefined): void {
    for (const [key, value] of pairsOf(node)) if (key) this.declareSettings([...name, `.${key}`], value);
    if (name.length > 1) this.alias(name, this.value(node));
  }

  protected define(node: Syntax): void {
    if (node.type === 'namespace_definition') this.namespace = shortText(node.get('name'));
    else if (node.type === 'namespace_use_clause') {
      const shared = node.parent?.type === 'namespace_use_group' ? `${shortText(node.parent.parent?.first)}\\` : '';
      this.imported.set(className(node.children.at(-1)), shared + shortText(node.first));
    } else if (node.type === 'assignment_expression' && node.first?.type === 'variable_name')
      this.declare(node.first, this.root, () => this.value(node.get('right')));
    else if (node.type === 'const_element') {
      const owner = this.classRef(enclosing(node, /^(?:class|interface|enum)_declaration$/)?.get('name'));
      this.alias([...owner, `.${shortText(node.first)}`], this.value(node.children[1]));
    } else if (node.type === 'return_statement' && node.parent === this.root) this.declareSettings(MODULE, node.first);
  }
}
