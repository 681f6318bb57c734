import { syntaxOf } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import type { Json, Schema } from '../../model';

const TYPES = new Map(
  Object.entries({
    string: ['str', 'date', 'datetime', 'time', 'UUID', 'Path', 'HttpUrl', 'AnyUrl', 'EmailStr'],
    integer: ['int', 'PositiveInt', 'NonNegativeInt'],
    number: ['float', 'Decimal'],
    boolean: ['bool'],
    null: ['None'],
    array: ['list', 'List', 'Sequence', 'set', 'Set', 'tuple', 'Tuple'],
    object: ['dict', 'Dict', 'Mapping'],
  }).flatMap(([type, names]) => names.map((name) => [name, type])),
);

const LIMITS: Record<string, string> = { ge: 'minimum', le: 'maximum', gt: 'exclusiveMinimum', lt: 'exclusiveMaximum' };

/** Classes that name each other many times over would otherwise grow without end. */
const MAX_CLASS_USES = 200;

interface Module {
  classes: Map<string, Syntax>;
  uses: number;
}

const lastName = (node: Syntax | undefined): string => node?.text.split('.').at(-1) ?? '';

function literalOf(node: Syntax | undefined): Json | undefined {
  if (node?.type === 'type') return literalOf(node.first);
  if (node?.type === 'string') return node.ofType('string_content')?.text ?? '';
  if (node?.type === 'true' || node?.type === 'false') return node.type === 'true';
  return node && Number.isFinite(Number(node.text)) ? Number(node.text) : undefined;
}

function genericOf(name: string, parts: Syntax[], inner: (node: Syntax | undefined) => Schema): Schema {
  if (name === 'Optional') return { anyOf: [inner(parts[0]), { type: 'null' }] };
  if (name === 'Union') return { anyOf: parts.map(inner) };
  if (name === 'Annotated') return inner(parts[0]);
  if (name === 'Literal') return { enum: parts.map((part) => literalOf(part) ?? null) };
  const type = TYPES.get(name);
  if (type === 'object') return { type, additionalProperties: inner(parts[1]) };
  if (type === 'array' && !/tuple/i.test(name)) return { type, items: inner(parts[0]) };
  return type ? { type } : {};
}

/** A type that the module does not define takes any value. */
function typeOf(node: Syntax | undefined, module: Module, above: string[]): Schema {
  const inner = (part: Syntax | undefined): Schema => typeOf(part, module, above);
  if (!node || node.type === 'type') return node ? inner(node.first) : {};
  if (node.type === 'union_type' || node.type === 'binary_operator') return { anyOf: node.children.map(inner) };
  if (node.type === 'subscript') return genericOf(lastName(node.first), node.all('subscript'), inner);
  if (node.type === 'generic_type')
    return genericOf(lastName(node.first), node.ofType('type_parameter')?.children ?? [], inner);
  const name = node.type === 'string' ? String(literalOf(node)) : lastName(node);
  const type = TYPES.get(name);
  return type ? { type } : (classOf(name, module, above) ?? {});
}

function fieldOf(
  assignment: Syntax,
  module: Module,
  above: string[],
): { name: string; schema: Schema; required: boolean } {
  const value = assignment.get('right');
  const call =
    value?.type === 'call' && lastName(value.get('function')) === 'Field' ? value.get('arguments') : undefined;
  const schema = typeOf(assignment.get('type'), module, above);
  let name = assignment.get('left')?.text ?? '';
  let required = !value || call !== undefined;
  for (const argument of call?.children ?? []) {
    const key = argument.get('name')?.text ?? 'default';
    const given = argument.get('value') ?? argument;
    const literal = literalOf(given);
    if (key.startsWith('default') && given.type !== 'ellipsis') required = false;
    if (key === 'alias' && typeof literal === 'string') name = literal;
    if (literal !== undefined && (key === 'description' || Object.hasOwn(LIMITS, key)))
      schema[LIMITS[key] ?? key] = literal;
  }
  return { name, schema, required };
}

function assignmentsOf(name: string, module: Module, seen: Set<string>): Syntax[] {
  const node = seen.has(name) ? undefined : module.classes.get(name);
  seen.add(name);
  const inherited = (node?.get('superclasses')?.children ?? []).flatMap(({ text }) =>
    assignmentsOf(text, module, seen),
  );
  return [
    ...inherited,
    ...(node?.get('body')?.children ?? []).flatMap((statement) => statement.ofType('assignment') ?? []),
  ];
}

function classOf(name: string, module: Module, above: string[]): Schema | undefined {
  const node = module.classes.get(name);
  if (!node) return undefined;
  if (above.includes(name) || ++module.uses > MAX_CLASS_USES) return {};
  const assignments = assignmentsOf(name, module, new Set());
  if (node.get('superclasses')?.children.some(({ text }) => text.endsWith('Enum')))
    return {
      enum: assignments.map((one) => literalOf(one.get('right')) ?? one.get('left')?.text.toLowerCase() ?? null),
    };
  const declared = assignments
    .filter((one) => one.get('type') && !one.text.startsWith('_') && !one.get('type')?.text.includes('ClassVar'))
    .map((one) => fieldOf(one, module, [...above, name]));
  const fields = [...new Map(declared.map((field) => [field.name, field])).values()];
  return {
    type: 'object',
    properties: Object.fromEntries(fields.map((field) => [field.name, field.schema])),
    required: fields.filter(({ required }) => required).map((field) => field.name),
  };
}

/** The module's own classes or functions, by name. */
const definedIn = (statements: Syntax[], kind: 'class' | 'function'): Map<string, Syntax> =>
  new Map(
    statements
      .map((node) => node.get('definition') ?? node)
      .filter(({ type }) => type === `${kind}_definition`)
      .map((node) => [node.get('name')?.text ?? '', node]),
  );

const statementsOf = async (python: string): Promise<Syntax[]> =>
  (await syntaxOf('schemas.py', python))?.children ?? [];

/** The JSON Schema of a Pydantic class, from its source: nothing is imported or run. */
export async function schemaOfClass(python: string, name: string): Promise<Schema | undefined> {
  return classOf(name, { classes: definedIn(await statementsOf(python), 'class'), uses: 0 }, []);
}

/** The JSON Schema of a function's parameters, or `context` for one that takes Pydantic AI's RunContext. */
export async function schemaOfFunction(python: string, name: string): Promise<Schema | 'context' | undefined> {
  const statements = await statementsOf(python);
  const parameters = definedIn(statements, 'function').get(name)?.get('parameters')?.children;
  if (!parameters) return undefined;
  if (parameters[0]?.get('type')?.text.includes('RunContext')) return 'context';
  const module = { classes: definedIn(statements, 'class'), uses: 0 };
  const fields = parameters.flatMap((node) => {
    const named = node.type === 'identifier' ? node : (node.get('name') ?? node.first);
    if (named?.type !== 'identifier' || node.type.includes('splat')) return [];
    return { key: named.text, schema: typeOf(node.get('type'), module, []), required: !node.get('value') };
  });
  return {
    type: 'object',
    properties: Object.fromEntries(fields.map(({ key, schema }) => [key, schema])),
    required: fields.filter(({ required }) => required).map(({ key }) => key),
  };
}
