import { shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import type { Flow } from './flow';
import { entriesOf } from './loops';
import { INLINE } from './route';

/** `auth`, `requireRole('admin')`, or `cors(…)` when the arguments are long. */
export function middlewareName(node: Syntax | undefined): string {
  const text = shortText(node, 60);
  const callee = node?.get('function') ?? node?.get('constructor');
  if (callee) return text && !/[\n{]/.test(text) ? text : `${middlewareName(callee).replace(/\(…\)$/, '')}(…)`;
  return /^[\p{L}\p{N}_$.#]+$/u.test(text) ? text : INLINE;
}

/** The name of a handler, seen through wrappers such as `catchAsync(show)` and `View.as_view()`. */
export function handlerName(node: Syntax | undefined): string {
  if (node && /^call(?:_expression)?$/.test(node.type)) {
    const callee = shortText(node.get('function'));
    const inner = node.get('arguments')?.children.at(-1);
    const isOwn =
      /\.(?:bind|as_view)$/.test(callee) ||
      !inner ||
      !/identifier|member|selector|attribute|func|^call/.test(inner.type);
    return isOwn ? callee.replace(/\.(?:bind|as_view)$/, '').replace(/\(.*/s, '') || INLINE : handlerName(inner);
  }
  const name = node?.type === 'function_expression' ? shortText(node.get('name')) : shortText(node);
  return /^[\p{L}\p{N}_$.#]+$/u.test(name) ? name : INLINE;
}

/** The middleware among some arguments, with lists opened. */
export function middlewareIn(flow: Flow, nodes: (Syntax | undefined)[], depth = 0): string[] {
  return nodes.flatMap((given) => {
    const node = given && /^(?:spread_element|variadic_argument)$/.test(given.type) ? given.first : given;
    const source = flow.source(node);
    const entries = source?.type === 'object' || depth > 2 ? undefined : entriesOf(source);
    const listed = entries?.map(({ value }) => value);
    if (listed) return middlewareIn(flow, listed, depth + 1);
    return node ? [middlewareName(flow.loops.item(node) ?? node)] : [];
  });
}
