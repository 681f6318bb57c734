import { argumentsOf, descendants, shortText } from '../../../../project/syntax/nodes';
import type { Syntax } from '../../../../project/syntax/tree';
import { type Flow, refAt } from './flow';
import { middlewareIn } from './handler-names';
import { propertyOf } from './js-flow';

const METHOD = /^(?:Get|Post|Put|Patch|Delete|Head|Options|All|Sse)$/;

const nameOf = (decorator: Syntax): string => shortText(decorator.first?.get('function'));
const firstArgument = (decorator: Syntax | undefined): Syntax | undefined =>
  decorator?.first && argumentsOf(decorator.first)[0];
const listed = (node: Syntax | undefined): (Syntax | undefined)[] => (node?.type === 'array' ? node.children : [node]);

/** Guards, then interceptors, then pipes: each first from the class, then from the method. */
function middlewareOf(flow: Flow, decorators: Syntax[]): string[] {
  return ['UseGuards', 'UseInterceptors', 'UsePipes'].flatMap((kind) =>
    decorators.flatMap((one) => (one.first && nameOf(one) === kind ? middlewareIn(flow, argumentsOf(one.first)) : [])),
  );
}

function controller(flow: Flow, node: Syntax): void {
  const beforeExport = node.parent?.type === 'export_statement' ? node.parent.all('decorator') : [];
  const shared = [...beforeExport, ...node.all('decorator')];
  const own = shared.find((one) => nameOf(one) === 'Controller');
  if (!own) return;
  const options = firstArgument(own);
  const prefixes = listed(options?.type === 'object' ? propertyOf(options, 'path') : options);
  const on = refAt(node);
  flow.facts.routers.push([on, { framework: 'nestjs' }]);
  let before: Syntax[] = [];
  for (const member of node.get('body')?.children ?? []) {
    if (member.type === 'decorator') {
      before.push(member);
      continue;
    }
    const decorators = [...before, ...member.all('decorator')];
    before = [];
    const handler = `${shortText(node.get('name'))}.${shortText(member.get('name'))}`;
    const middleware = middlewareOf(flow, [...shared, ...decorators]);
    const versions = listed(
      firstArgument(decorators.find((one) => nameOf(one) === 'Version')) ?? propertyOf(options, 'version'),
    );
    for (const decorator of decorators.filter((one) => METHOD.test(nameOf(one)))) {
      const method = nameOf(decorator).toUpperCase().replace('ALL', 'ANY').replace('SSE', 'GET');
      const paths = prefixes.flatMap((prefix) =>
        listed(firstArgument(decorator)).map((path) => `${flow.text(prefix)}/${flow.text(path)}`),
      );
      for (const path of paths) {
        for (const one of versions) {
          const version = one && (shortText(one) === 'VERSION_NEUTRAL' ? '' : flow.text(one));
          flow.facts.routes.push({ on, method, path, handler, line: flow.lineOf(decorator), version, middleware });
        }
      }
    }
  }
}

function application(flow: Flow, call: Syntax): void {
  const name = shortText(call.get('function')?.get('property'));
  if (!/^(?:setGlobalPrefix|enableVersioning|useGlobal(?:Guards|Interceptors|Pipes))$/.test(name)) return;
  const [first, options] = argumentsOf(call);
  flow.facts.nest ??= { prefix: '', exclude: [], middleware: [] };
  if (name.startsWith('use')) flow.facts.nest.middleware.push(...middlewareIn(flow, argumentsOf(call)));
  else if (name === 'setGlobalPrefix') {
    flow.facts.nest.prefix = flow.text(first);
    flow.facts.nest.exclude = (propertyOf(options, 'exclude')?.children ?? []).map((one) =>
      flow.text(propertyOf(one, 'path') ?? one),
    );
  } else if (!first || shortText(propertyOf(first, 'type')).endsWith('URI')) {
    const version = flow.value(propertyOf(first, 'defaultVersion'));
    flow.facts.nest.defaultVersion = typeof version === 'string' ? version : '';
  }
}

/** Adds NestJS controllers, and the application's prefix and versioning, to what `flow` has read. */
export function addNest(flow: Flow, root: Syntax): void {
  for (const node of descendants(root)) {
    if (node.type === 'class_declaration') controller(flow, node);
    else if (node.type === 'call_expression') application(flow, node);
  }
}
