import { printableLines } from '../../base/printable';
import { clip } from '../../base/words';
import type { Agent, Definition, Jump, Step } from '../definitions';
import { choiceOrProblem, withStepModel } from './model-choice';
import { flowOf, sketch, stepsOf } from './outline';
import { agentOf } from './team';

function agentSummary(agent: Agent, written: string | undefined, definition: Definition): string {
  const names = (keys: string[] = []): string => keys.map((key) => agentOf(definition, key).name).join(', ');
  const tools = agent.tools === 'inherit' ? 'as the user allows' : agent.tools.join(', ') || 'none';
  const choice = choiceOrProblem(withStepModel(agent, written));
  const { model, provider } = typeof choice === 'string' ? { model: 'mapped wrongly', provider: undefined } : choice;
  const facts = {
    model: provider ? `${model} at ${provider.url}` : model,
    tools,
    'you approve each call of': agent.gatedTools?.join(', '),
    'you approve the step for': agent.gatedStep,
    folders: agent.folders?.map(({ path, write }) => `${path}${write ? '' : ' (read only)'}`).join(', '),
    turns: agent.maxTurns,
    servers: agent.servers?.map(({ name }) => name).join(', '),
    asks: names(agent.subagents),
    'hands off to': names(agent.handoffs),
  };
  const listed = Object.entries(facts).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
  return [agent.name, ...listed].join('; ');
}

function summaryOf(step: Step, definition: Definition): string {
  if ('agent' in step) return agentSummary(agentOf(definition, step.agent), step.model, definition);
  if ('url' in step) return `${step.method} ${sketch(step.url)}`;
  if (step.kind === 'code') return 'file' in step.source ? step.source.file : step.language;
  if (step.kind === 'say') return clip(sketch(step.text), 60);
  return step.kind === 'write' ? step.file : '';
}

const conditionsOf = ({ when = [] }: Step): string =>
  when.map(({ path, test, value }) => `${path.join('.')} ${test} ${JSON.stringify(value)}`).join(' and ');

const jumpsOf = ({ next = 'next', miss, bound }: Step): [label: string, jump: Jump][] => [
  ['', next],
  ...(miss ? [['on a miss', miss] as [string, Jump]] : []),
  ...(bound ? [[`after ${bound.times} times`, bound.exit] as [string, Jump]] : []),
];

const targetOf = (jump: Jump): string =>
  typeof jump === 'string' ? jump : 'fail' in jump ? 'fail' : sketch(jump.goto);

function outline(steps: Step[], definition: Definition, indent: string): string[] {
  return steps.flatMap((step) => {
    const jumps = jumpsOf(step).flatMap(([label, jump]) =>
      label || jump !== 'next' ? `${label} → ${targetOf(jump)}`.trim() : [],
    );
    const when = conditionsOf(step);
    const details = [summaryOf(step, definition), when && `if ${when}`, step.hold && 'waits for an answer', ...jumps];
    const branches = step.kind === 'parallel' ? step.branches : [];
    return [
      [`${indent}${step.id} (${step.kind})`, ...details.filter(Boolean)].join('  '),
      ...branches.flatMap((branch) => outline(branch, definition, `${indent}  | `)),
    ];
  });
}

export const planText = (definition: Definition): string =>
  printableLines(
    [`${definition.name} (${definition.format})`, ...outline(flowOf(definition).steps, definition, '  ')].join('\n'),
  );

export const plannedSteps = (definition: Definition): object[] =>
  stepsOf(definition).map((step) => ({
    id: step.id,
    kind: step.kind,
    status: 'pending',
    summary: summaryOf(step, definition),
  }));

/** Anything that Mermaid could read as syntax or HTML becomes an entity. */
const quoted = (text: string): string =>
  `"${clip(text, 80).replace(/[^\p{L}\p{M}\p{N} .,:()_-]/gu, (char) => `#${char.codePointAt(0)};`)}"`;

export function planMermaid(definition: Definition): string {
  const nodes = new Map(stepsOf(definition).map(({ id }, index) => [id, `s${index}`]));
  const lines = ['flowchart TD', 'begin([start])', 'finish([done])'];
  const nodeOf = (step: Step | undefined, otherwise: string): string => (step && nodes.get(step.id)) ?? otherwise;
  const edge = (from: string, to: string, label = '', arrow = '-->'): void =>
    void lines.push(`${from} ${arrow}${label && `|${quoted(label)}|`} ${to}`);
  const draw = (steps: Step[], exit: string): void => {
    for (const [index, step] of steps.entries()) {
      const node = nodeOf(step, exit);
      const after = nodeOf(steps[index + 1], exit);
      const leavesFrom = step.kind === 'parallel' ? `${node}m` : node;
      lines.push(`${node}[${quoted(`${step.id} (${step.kind})`)}]`);
      if (step.when?.length) edge(node, after, `unless ${conditionsOf(step)}`, '-.->');
      if (step.kind === 'parallel') lines.push(`${leavesFrom}((merge))`);
      for (const branch of step.kind === 'parallel' ? step.branches : []) {
        edge(node, nodeOf(branch[0], leavesFrom));
        draw(branch, leavesFrom);
      }
      const agent = 'agent' in step ? agentOf(definition, step.agent) : undefined;
      for (const [n, key] of [...(agent?.subagents ?? []), ...(agent?.handoffs ?? [])].entries()) {
        const label = agent?.subagents?.[n] ? 'asks' : 'hands off';
        edge(node, `${node}a${n}[[${quoted(agentOf(definition, key).name)}]]`, label, '-.->');
      }
      for (const [n, [label, jump]] of jumpsOf(step).entries()) {
        const named = typeof jump === 'object' && 'goto' in jump ? nodes.get(targetOf(jump)) : undefined;
        const other = named ?? `${node}j${n}([${quoted(targetOf(jump))}])`;
        edge(leavesFrom, jump === 'next' ? after : jump === 'end' ? exit : other, label);
      }
    }
  };
  const { steps } = flowOf(definition);
  edge('begin', nodeOf(steps[0], 'finish'));
  draw(steps, 'finish');
  return lines.join('\n  ');
}
