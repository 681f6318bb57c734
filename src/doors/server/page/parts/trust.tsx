import type { TrustNeeded } from '../../api';
import { Button } from './controls';
import { Whole } from './text';

interface Props {
  trust: TrustNeeded;
  /** The button's words. */
  grant: string;
  onGrant(): void;
}

/** The button comes after the text, so that it is reached by reading. */
export function TrustCard({ trust, grant, onGrant }: Props) {
  return (
    <section class="notice wary form" aria-label="Needs your trust">
      <h2>Needs your trust</h2>
      <Whole text={trust.text} />
      {trust.grantable ? (
        <div class="row">
          <Button onClick={onGrant}>{grant}</Button>
          <span class="faint small">An edit will need your trust again.</span>
        </div>
      ) : (
        <p>
          This server was started inside Claude Code, so it cannot grant trust. Start <code>kasi serve</code> in a
          terminal of your own.
        </p>
      )}
    </section>
  );
}
