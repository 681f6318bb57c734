import type { RunDetail } from '../../api';
import { State } from '../parts/badge';
import { Claims } from '../parts/claims';
import { Value } from '../parts/text';
import { asText, dollars, duration } from '../wording';
import type { Working } from './progress';

function EndedStep({ step }: { step: RunDetail['steps'][number] }) {
  const { id, visit, kind, status, model, ms, cost, error, miss, output, claims, denied = [], refusals } = step;
  const refused = refusals?.map(({ tool, reason }) => `${tool}: ${reason}`) ?? denied;
  const problems = [error, miss && `Missed: ${miss}`, ...refused.map((call) => `Denied: ${call}`)];
  return (
    <li class="tight">
      <div class="row">
        <State is={status} />
        <h3 dir="auto">{id}</h3>
        <span class="faint small">{[kind, model, visit > 1 && `visit ${visit}`].filter(Boolean).join(' · ')}</span>
        <span class="faint small end">
          {duration(ms)}
          {cost ? ` · ${dollars(cost)}` : ''}
        </span>
      </div>
      {problems.map((problem, at) => problem && <pre key={at}>{problem}</pre>)}
      <Claims claims={claims} />
      {asText(output) && (
        <details>
          <summary class="small">Output</summary>
          <Value of={output} />
        </details>
      )}
    </li>
  );
}

export function Details({ lines }: { lines: string[] }) {
  if (lines.length === 0) return null;
  return (
    <ul class="faint">
      {lines.map((line, at) => (
        <li key={at}>
          <code class="prose">{line}</code>
        </li>
      ))}
    </ul>
  );
}

export function Steps({ ended, working = [] }: { ended: RunDetail['steps']; working?: Working[] }) {
  if (ended.length + working.length === 0) return <p class="faint">No step has ended.</p>;
  return (
    <ol class="divided">
      {ended.map((step, at) => (
        <EndedStep key={at} step={step} />
      ))}
      {working.map(({ id, kind, text, details }) => (
        <li key={id} class="tight">
          <div class="row">
            <State is="running" />
            <h3 dir="auto">{id}</h3>
            <span class="faint small">{kind}</span>
          </div>
          <Details lines={details} />
          {text && <pre>{text}</pre>}
        </li>
      ))}
    </ol>
  );
}
