import type { Judgement } from '../../../../judge';
import { State } from './badge';

export function Claims({ claims = [] }: { claims?: Judgement[] }) {
  if (claims.length === 0) return null;
  return (
    <ul class="tight" aria-label="Claims">
      {claims.map(({ verdict, text, evidence }, at) => (
        <li key={at} class="claim">
          <State is={verdict} />
          <span class="prose">{text}</span>
          <span class="prose faint small">{evidence}</span>
        </li>
      ))}
    </ul>
  );
}
