import type { Preview } from '../../../../agents/builder/preview';
import { Badge } from '../parts/badge';
import { Whole } from '../parts/text';

export function FilePreview({ preview: { ok, path, problems, text } }: { preview: Preview }) {
  return (
    <>
      <div class="tight" role="status">
        <div class="row">
          {ok ? <Badge tone="good">valid</Badge> : <Badge tone="bad">not valid</Badge>}
          <code>{path}</code>
        </div>
        <ul class="tight small">
          {problems.map(({ severity, field, message, cure }, at) => (
            <li key={at}>
              <Badge tone={severity === 'error' ? 'bad' : 'wary'}>{severity}</Badge> {field && <code>{field}: </code>}
              {message}. <span class="faint">{cure}</span>
            </li>
          ))}
        </ul>
      </div>
      <Whole text={text} />
    </>
  );
}
