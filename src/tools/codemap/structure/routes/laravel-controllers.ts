import { argumentsOf, descendants, literalOf, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { entriesOf } from './loops';
import { namedArgument, words } from './php-nodes';
import type { Guard } from './route';

type NamesIn = (node: Syntax | undefined) => string[];

/** `only` and `except`, as a call chained to `node`, a named argument, or a key of its options. */
function actions(node: Syntax, kind: string): string[] | undefined {
  for (let outer = node.parent; outer && /^(?:member_call|parenthesized)_/.test(outer.type); outer = outer.parent)
    if (shortText(outer.get('name')) === kind) return words(argumentsOf(outer));
  const [, options] = argumentsOf(node);
  const given = namedArgument(node, kind) ?? entriesOf(options)?.find(({ key }) => literalOf(key) === kind)?.value;
  return given && words([given]);
}

/** `$this->middleware(…)` in a controller's constructor, and the list that its static `middleware()` returns. */
export function controllerGuards(controller: Syntax, namesIn: NamesIn): Guard[] {
  const method = (name: string): Syntax[] => {
    const found = controller.get('body')?.children.find((one) => shortText(one.get('name')) === name);
    return found ? descendants(found) : [];
  };
  const limited = (node: Syntax, given: Syntax | undefined): Guard[] =>
    namesIn(given).map((name) => ({ name, only: actions(node, 'only'), except: actions(node, 'except') }));
  const called = method('__construct')
    .filter((node) => shortText(node.get('name')) === 'middleware' && shortText(node.get('object')) === '$this')
    .flatMap((call) => limited(call, argumentsOf(call)[0]));
  const returned = method('middleware').find(({ type }) => type === 'return_statement')?.first;
  const listed = (entriesOf(returned) ?? []).flatMap(({ value }) => {
    const made = descendants(value).find(({ type }) => type === 'object_creation_expression');
    if (!made) return namesIn(value).map((name) => ({ name }));
    const given = made.ofType('arguments')?.children ?? [];
    const option = (kind: string): string[] | undefined => {
      const named = given.find((one) => shortText(one.get('name')) === kind);
      return named ? words([named]) : actions(made, kind);
    };
    return namesIn(given[0]?.children.at(-1)).map((name) => ({ name, only: option('only'), except: option('except') }));
  });
  return [...called, ...listed];
}
