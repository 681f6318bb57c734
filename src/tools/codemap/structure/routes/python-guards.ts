import { argumentsOf, descendants, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import type { Flow } from './flow';
import { middlewareName } from './handler-names';
import type { Guard } from './route';

const calleeOf = (node: Syntax | undefined): string => shortText(node?.get('function')).split('.').at(-1) ?? '';
const listed = (node: Syntax | undefined): Syntax[] =>
  node && /^(?:list|tuple)$/.test(node.type) ? node.children : node ? [node] : [];

/** FastAPI: each `Depends(f)` or `Security(f)` below a node, and each name that may be an alias for one. */
export function dependenciesIn(flow: Flow, node: Syntax | undefined): Guard[] {
  if (!node || node.type === 'string') return [];
  if (node.type === 'identifier' || node.type === 'attribute') {
    const ref = flow.ref(node);
    return ref ? [{ ref }] : [];
  }
  if (node.type !== 'call') {
    const parts = node.children.filter(({ field }) => field !== 'name');
    return parts.flatMap((part) => dependenciesIn(flow, part));
  }
  if (!/^(?:Depends|Security)$/.test(calleeOf(node))) return [];
  const [given] = argumentsOf(node);
  const dependency = given?.get('value') ?? given;
  return dependency ? [{ name: middlewareName(dependency), ref: flow.ref(dependency) }] : [];
}

export const parameterDependencies = (flow: Flow, definition: Syntax | undefined): Guard[] =>
  (definition?.get('parameters')?.children ?? []).flatMap((one) =>
    [one.get('type'), one.get('value')].flatMap((part) => dependenciesIn(flow, part)),
  );

function decoratorsOf(definition: Syntax): Guard[] {
  const decorators = definition.parent?.children.filter(({ type }) => type === 'decorator') ?? [];
  return decorators
    .flatMap(({ first }) =>
      first && /^(?:method_decorator|permission_classes)$/.test(calleeOf(first))
        ? listed(argumentsOf(first)[0])
        : listed(first),
    )
    .map((one) => ({ name: middlewareName(one) }));
}

/** Django: a view's decorators; for a class also its mixins, its permission classes and what its bases have. */
export function viewGuards(flow: Flow, definition: Syntax): Guard[] {
  if (definition.type === 'function_definition') return decoratorsOf(definition);
  const members = definition.get('body')?.children.map((one) => one.get('definition') ?? one.first ?? one) ?? [];
  const permissions = members.find((one) => shortText(one.get('left')) === 'permission_classes')?.get('right');
  const dispatch = members.find((one) => shortText(one.get('name')) === 'dispatch');
  const bases = (definition.get('superclasses')?.children ?? []).map((base) => ({
    name: /Mixin$/.test(shortText(base)) ? shortText(base) : undefined,
    // Its own permission classes replace those of its bases.
    ref: permissions ? undefined : flow.ref(base),
  }));
  return [
    ...decoratorsOf(definition),
    ...(dispatch ? decoratorsOf(dispatch) : []),
    ...bases,
    ...listed(permissions).map((one) => ({ name: shortText(one) || middlewareName(one) })),
  ];
}

/** Django: `login_required(cache_page(60)(Detail.as_view()))`, outermost first, and then the view's own. */
export function wrappedView(flow: Flow, view: Syntax | undefined): Guard[] {
  if (view?.type !== 'call') return [{ ref: flow.ref(view) }];
  if (calleeOf(view) === 'as_view') return [{ ref: flow.ref(view.get('function')?.get('object')) }];
  const inner = argumentsOf(view).find(({ type }) => /^(?:identifier|attribute|call)$/.test(type));
  return inner ? [{ name: middlewareName(view.get('function')) }, ...wrappedView(flow, inner)] : [];
}

export const mentionsDependency = (node: Syntax | undefined): boolean =>
  node !== undefined && descendants(node).some((one) => /^(?:Depends|Security)$/.test(calleeOf(one)));
