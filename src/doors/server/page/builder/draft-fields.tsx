import type { Draft } from '../../../../agents/builder/draft';
import { Choice, Field } from '../parts/controls';

const FORMATS: Draft['format'][] = ['claude-agent', 'afm'];
const MODELS = ['haiku', 'sonnet', 'opus'];
const TOOLS = ['Read', 'Grep', 'Glob', 'Edit', 'Write', 'Bash', 'WebFetch', 'WebSearch'];

const TEXTS = [
  { name: 'description', label: 'When to use it', rows: 2 },
  { name: 'role', label: 'Role', rows: 2 },
  { name: 'instructions', label: 'Instructions', rows: 6 },
  { name: 'limits', label: 'What it must never do', rows: 2 },
  { name: 'answer', label: 'The shape of its answer', rows: 2 },
] as const;

export function DraftFields({ draft, onInput }: { draft: Draft; onInput(draft: Draft): void }) {
  const bound = (name: Exclude<keyof Draft, 'tools'>) => ({
    value: draft[name],
    onInput: (value: string) => onInput({ ...draft, [name]: value }),
  });
  const toggle = (tool: string) => {
    const { tools } = draft;
    onInput({ ...draft, tools: tools.includes(tool) ? tools.filter((one) => one !== tool) : [...tools, tool] });
  };
  return (
    <div class="form">
      <Field label="Name" {...bound('name')} />
      <div class="filters">
        <Choice label="Format" options={FORMATS} {...bound('format')} />
        <Choice label="Model" none="Your default" options={MODELS} {...bound('model')} />
      </div>
      <fieldset>
        <legend>Tools</legend>
        <div class="row">
          {[...new Set([...TOOLS, ...draft.tools])].map((tool) => (
            <label key={tool}>
              <input type="checkbox" checked={draft.tools.includes(tool)} onChange={() => toggle(tool)} />
              {tool}
            </label>
          ))}
        </div>
      </fieldset>
      {TEXTS.map(({ name, label, rows }) => (
        <Field key={name} label={label} rows={rows} {...bound(name)} />
      ))}
    </div>
  );
}
