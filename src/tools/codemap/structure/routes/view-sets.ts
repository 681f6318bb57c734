import { shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import type { Flow } from './flow';
import type { Names } from './names';
import type { Ref, RouteFacts, ViewClass, ViewSetPath } from './route';

const LIST: ViewSetPath[] = ['list'];
const DETAIL: ViewSetPath[] = ['detail'];

/** A REST framework router makes a path only for a class with one of its methods. */
const ACTIONS = new Map([
  ...['list', 'create'].map((name) => [name, LIST] as const),
  ...['retrieve', 'update', 'partial_update', 'destroy'].map((name) => [name, DETAIL] as const),
]);

const FRAMEWORK_BASES: [key: RegExp, paths: ViewSetPath[]][] = [
  [/^@rest_framework\.viewsets\.(?:ReadOnly)?ModelViewSet$/, [...LIST, ...DETAIL]],
  [/^@rest_framework\.mixins\.(?:List|Create)ModelMixin$/, LIST],
  [/^@rest_framework\.mixins\.(?:Retrieve|Update|Destroy)ModelMixin$/, DETAIL],
  [/^@rest_framework\.generics\.(?:List|Create|ListCreate)APIView$/, LIST],
  [/^@rest_framework\.generics\.(?:Retrieve|Update|Destroy){1,3}APIView$/, DETAIL],
  [
    /^@rest_framework\.(?:viewsets\.(?:GenericViewSet|ViewSet|ViewSetMixin)|generics\.GenericAPIView|views\.APIView)$/,
    [],
  ],
];

/** These decorators add no method to a class. */
const PLAIN_DECORATOR = /(?:^|\.)(?:method_decorator|extend_schema|extend_schema_view)$/;
const MAX_ANCESTORS = 100;

/** The name that a statement in a class defines, or none. Undefined for one that may define any. */
function definedBy(statement: Syntax): string[] | undefined {
  const node = statement.get('definition') ?? (statement.type === 'expression_statement' ? statement.first : statement);
  if (!node || /^(?:string|comment|ellipsis|pass_statement)$/.test(node.type)) return [];
  if (/^(?:function|class)_definition$/.test(node.type)) return [shortText(node.get('name'))];
  const isSimple = node.get('left')?.type === 'identifier' && node.get('right')?.type !== 'assignment';
  return node.type === 'assignment' && isSimple ? [shortText(node.get('left'))] : undefined;
}

/** Undefined when a branch, a decorator, a metaclass or a computed base may give the class more methods. */
export function viewClassOf(flow: Flow, definition: Syntax): ViewClass | undefined {
  const decorators = definition.parent?.children.filter(({ type }) => type === 'decorator') ?? [];
  if (!decorators.every(({ first }) => PLAIN_DECORATOR.test(shortText(first?.get('function'))))) return undefined;
  const members = (definition.get('body')?.children ?? []).map(definedBy);
  const bases = (definition.get('superclasses')?.children ?? [])
    .filter((base) => base.type !== 'comment' && shortText(base) !== 'object')
    .map((base) => flow.ref(base.type === 'subscript' ? base.get('value') : base));
  if (!members.every((names) => names !== undefined) || !bases.every((base) => base !== undefined)) return undefined;
  return { bases, paths: members.flat().flatMap((name) => ACTIONS.get(name) ?? []) };
}

/** Which of a router's two paths each view set serves. Notes the classes that are `missing`, so that their files are read. */
export class ViewSets {
  private readonly classes = new Map<string, [file: string, own: ViewClass]>();

  constructor(
    facts: Map<string, RouteFacts>,
    private readonly names: Names,
    private readonly missing: Set<string>,
  ) {
    for (const [file, { viewClasses = [] }] of facts)
      for (const [ref, own] of viewClasses) this.classes.set(names.own(file, ref), [file, own]);
  }

  /** False only when the class and all its ancestors are known, and none has a method for the path. */
  mayServe(file: string, view: Ref, path: ViewSetPath): boolean {
    const ancestors = new Set([this.names.key(file, view)]);
    for (const key of ancestors) {
      const [home = '', own] = this.classes.get(key) ?? [];
      const paths = own?.paths ?? FRAMEWORK_BASES.find(([pattern]) => pattern.test(key))?.[1];
      if (!paths) this.missing.add(key);
      if (!paths || paths.includes(path) || ancestors.size > MAX_ANCESTORS) return true;
      for (const base of own?.bases ?? []) ancestors.add(this.names.key(home, base));
    }
    return false;
  }
}
