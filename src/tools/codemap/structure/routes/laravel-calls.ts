import { argumentsOf, literalOf, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { className, elements, nameOf, option, pairsOf, words } from './php-nodes';
import { INLINE } from './route';

/** `Controller@action`, however the route names it. */
export function handlerOf(node: Syntax | undefined, controller?: string): string {
  const uses = option(node, 'uses');
  if (uses) return handlerOf(uses, controller);
  const [owner, action] = elements(node).map(({ children }) => children.at(-1));
  if (owner && literalOf(action)) return `${className(owner)}@${literalOf(action)}`;
  if (node?.type === 'class_constant_access_expression') return `${className(node)}@__invoke`;
  const text = literalOf(node) && className(node);
  if (!text) return INLINE;
  return text.includes('@') ? text : controller ? `${controller}@${text}` : `${text}@__invoke`;
}

/** The calls of `Route::a()->b()->c()` from the first on. Empty for a chain that starts anywhere else. */
export function chainOf(last: Syntax, inRoutesFile: boolean): Syntax[] {
  const calls: Syntax[] = [];
  let node: Syntax | undefined = last;
  for (; node?.type === 'member_call_expression'; node = node.get('object')) calls.unshift(node);
  if (node?.type === 'scoped_call_expression')
    return /^\\?(?:Illuminate\\Support\\Facades\\)?Route$/.test(shortText(node.get('scope'))) ? [node, ...calls] : [];
  return inRoutesFile && shortText(node) === '$router' ? calls : [];
}

/** The patterns that `where` and `whereNumber` give to parameters. */
export function constraintsOf(calls: Syntax[]): Record<string, string> {
  return Object.fromEntries(
    calls.flatMap((call) => {
      const [first, second] = argumentsOf(call);
      if (nameOf(call) === 'whereNumber') return words([first]).map((name) => [name, '[0-9]+']);
      const pairs = second ? [[literalOf(first), second] as const] : pairsOf(first);
      return nameOf(call) === 'where'
        ? pairs.filter(([, one]) => literalOf(one)).map(([name, one]) => [name, literalOf(one)])
        : [];
    }),
  );
}
