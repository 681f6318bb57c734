import colours from 'picocolors';
import { printableLines } from '../../base/printable';
import { redact } from '../../base/redact';
import { clip } from '../../base/words';
import type { RunEvent } from './events';
import type { ShownStep } from './record';

const line = (text: string, width = 200): string => printableLines(clip(redact(text.slice(0, 4000)), width));

function endLines(step: ShownStep, replayed: boolean): string[] {
  const { id, status, ms, cost, miss, denied = [], refusals, claims = [] } = step;
  const mark = { done: colours.green('✓'), failed: colours.red('✗'), pending: '…', running: '…' }[status];
  const facts = [
    replayed ? 'from the record' : `${(ms / 1000).toFixed(1)} s`,
    cost && `$${Number(cost.toPrecision(2))}`,
    miss,
  ];
  const supported = claims.filter(({ verdict }) => verdict === 'supported').length;
  const tally = claims.length > 0 && `${supported} of ${claims.length} claims supported`;
  return [
    `${mark} ${line(id)}  ${colours.dim(line([...facts, tally].filter(Boolean).join(', ')))}`,
    ...(refusals?.map(({ tool, reason }) => `    refused ${line(tool)}: ${line(reason, 600)}`) ??
      denied.map((tool) => `    refused ${line(tool)}`)),
    ...claims
      .filter(({ verdict }) => verdict === 'unsupported')
      .map(
        ({ reason, text, evidence }) =>
          `    ${colours.red(`unsupported (${reason})`)}: ${line(text)}\n      ${line(evidence)}`,
      ),
  ];
}

/** A step that is on record, with why it failed and the verdict on each of its claims. */
export const stepText = (step: ShownStep): string =>
  [
    ...endLines(step, false),
    ...(step.claims ?? [])
      .filter(({ verdict }) => verdict !== 'unsupported')
      .map(({ verdict, text }) => `    ${verdict}: ${line(text)}`),
    ...(step.error ? [`    ${line(step.error, 1000)}`] : []),
  ].join('\n');

/** These take no time, so their start is not worth a line. */
const INSTANT = ['say', 'value', 'count', 'read', 'write', 'hold'];

/** What to show the user while the run goes on; empty for nothing. */
export function progressText(event: RunEvent): string {
  switch (event.type) {
    case 'run':
    case 'text':
    case 'output':
      return '';
    case 'start':
      return INSTANT.includes(event.kind) ? '' : `▸ ${line(event.id)} (${event.kind})`;
    case 'end':
      return endLines(event.step, event.replayed).join('\n');
    case 'detail':
      return colours.dim(`    ${line(event.id)}: ${line(event.text, 120)}`);
    case 'message':
      return `\n${printableLines(event.text)}\n`;
    case 'note':
      return `note: ${line(event.text, 400)}`;
  }
}
