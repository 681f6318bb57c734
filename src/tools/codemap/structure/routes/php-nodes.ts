import { descendants, literalOf, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';

export const CLASS = /^class_declaration$/;
export const CLOSURE = /^(?:anonymous_function|arrow_function)/;

export const nameOf = (call: Syntax): string => shortText(call.get('name'));
export const elements = (node: Syntax | undefined): Syntax[] =>
  node?.type === 'array_creation_expression' ? node.children : [];
export const pairsOf = (node: Syntax | undefined): [string, Syntax | undefined][] =>
  elements(node).map(({ children }) => [literalOf(children[0]) ?? '', children[1]]);
export const option = (node: Syntax | undefined, key: string): Syntax | undefined =>
  pairsOf(node).find(([own]) => own === key)?.[1];
export const className = (node: Syntax | undefined): string =>
  (literalOf(node) ?? shortText(node))
    .replace(/::class$/, '')
    .split('\\')
    .at(-1) ?? '';

export const words = (nodes: (Syntax | undefined)[]): string[] =>
  nodes.flatMap((node) => (node ? descendants(node) : [])).flatMap((node) => literalOf(node) ?? []);

export const namedArgument = (call: Syntax, name: string): Syntax | undefined =>
  call
    .get('arguments')
    ?.children.find((one) => shortText(one.get('name')) === name)
    ?.children.at(-1);
