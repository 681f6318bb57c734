import type { Automation } from '../../api';
import { State } from '../parts/badge';
import { Section } from '../parts/view';
import { linkTo } from '../routes';

export function Automations({ automations }: { automations: Automation[] }) {
  if (automations.length === 0) return null;
  return (
    <Section title="Schedules and webhooks">
      <ul class="divided">
        {automations.map(({ agent, address, kind, at, state, reason }, index) => (
          <li key={index} class="row">
            <State is={state} />
            <a dir="auto" href={linkTo('agents', address)}>
              {agent}
            </a>
            <span class="faint">{kind}</span>
            <code>{at}</code>
            <span class="faint small">
              {state === 'waiting' && 'It starts once you trust it. '}
              {reason}
            </span>
          </li>
        ))}
      </ul>
    </Section>
  );
}
