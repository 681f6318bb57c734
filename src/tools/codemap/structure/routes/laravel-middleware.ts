import { descendants, literalOf, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { entriesOf } from './loops';
import type { PhpFlow } from './php-flow';
import { CLOSURE, className, option } from './php-nodes';
import { type Guard, INLINE } from './route';

export function middlewareNames(flow: PhpFlow, nodes: (Syntax | undefined)[]): string[] {
  return nodes
    .flatMap((node) => entriesOf(flow.source(node))?.map(({ value }) => value) ?? node ?? [])
    .map((node) => {
      if (shortText(node).endsWith('::class')) return className(node);
      return CLOSURE.test(node.type)
        ? INLINE
        : (literalOf(node) ?? (shortText(node, 80).replace(/\s+/g, ' ') || INLINE));
    });
}

export function guardsIn(flow: PhpFlow, nodes: (Syntax | undefined)[]): Guard[] {
  return middlewareNames(flow, nodes).map((name) => ({ name }));
}

/** What the controller that an action names declares for itself. */
export function controllerOf(flow: PhpFlow, action: Syntax | undefined): Guard[] {
  const named = (action ? descendants(action) : []).find(({ type }) => type === 'class_constant_access_expression');
  if (action && CLOSURE.test(action.type)) return [];
  if (named) return [{ ref: flow.classRef(named.first) }];
  const [name = '', method] =
    literalOf(option(action, 'uses') ?? action)
      ?.replace(/\\+/g, '\\')
      .split('@') ?? [];
  const whole = /^\\?App\\/.test(name) ? name.replace(/^\\/, '') : `App\\Http\\Controllers\\${name}`;
  return method ? [{ ref: [`=${whole}`] }] : [];
}
