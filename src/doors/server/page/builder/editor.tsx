import { useEffect, useState } from 'preact/hooks';
import type { Draft } from '../../../../agents/builder/draft';
import { call } from '../client';
import { Button } from '../parts/controls';
import { ErrorNotice, Loaded } from '../parts/notice';
import { Section } from '../parts/view';
import { useAction } from '../use-action';
import { useLoad } from '../use-load';
import { DraftFields } from './draft-fields';
import { FilePreview } from './preview';
import { Trial } from './trial';

const TYPING_PAUSE_MS = 200;

interface Props {
  draft: Draft;
  onInput(draft: Draft): void;
  onSaved(address: string): void;
}

export function Editor({ draft, onInput, onSaved }: Props) {
  const [settled, setSettled] = useState(draft);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(draft), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  const loading = useLoad(() => call('POST /api/builder/preview', { body: { draft: settled } }), {
    key: JSON.stringify(settled),
  });
  const valid = loading.value?.ok === true;
  const saving = useAction();
  const save = () =>
    saving.run(async () => onSaved((await call('POST /api/builder/save', { body: { draft } })).address));
  return (
    <div class="halves">
      <DraftFields draft={draft} onInput={onInput} />
      <div class="stack">
        <Section title="Preview">
          <Loaded from={loading}>{(preview) => <FilePreview preview={preview} />}</Loaded>
        </Section>
        <Trial draft={draft} valid={valid} />
        <div class="row">
          <Button primary off={!valid || saving.busy} onClick={save}>
            Save
          </Button>
          <span class="faint small">{valid ? 'It adds one file, and replaces none.' : 'Mend the errors first.'}</span>
        </div>
        <ErrorNotice error={saving.error} />
      </div>
    </div>
  );
}
