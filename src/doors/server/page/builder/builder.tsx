import { useLayoutEffect } from 'preact/hooks';
import type { Draft } from '../../../../agents/builder/draft';
import { Button } from '../parts/controls';
import { focusHeading, View } from '../parts/view';
import { goTo } from '../routes';
import { keep, useKept } from '../use-kept';
import { Editor } from './editor';
import { Idea } from './idea';
import { type Answered, Questions } from './questions';

const STAGES = ['Idea', 'Questions', 'Edit, test and save'] as const;

interface Work {
  stage: (typeof STAGES)[number];
  idea: string;
  questions: Answered[];
  draft?: Draft;
}

const KEY = 'builder';
const NO_WORK: Work = { stage: 'Idea', idea: '', questions: [] };

const draftOf = (idea: string): Draft => ({
  name: '',
  description: '',
  format: 'claude-agent',
  model: '',
  tools: [],
  role: '',
  instructions: idea,
  limits: '',
  answer: '',
});

export function Builder() {
  const [work, setWork] = useKept(KEY, NO_WORK);
  const { stage, idea, questions, draft } = work;
  useLayoutEffect(focusHeading, [stage]);
  const change = (changes: Partial<Work>) => setWork((before) => ({ ...before, ...changes }));
  const edit = (next: Draft) => change({ stage: 'Edit, test and save', draft: next });
  const byHand = () => edit(draft ?? draftOf(idea));
  const onSaved = (address: string) => {
    keep(KEY, NO_WORK);
    goTo('agents', address);
  };
  const back = stage !== 'Idea' && (
    <span class="end">
      <Button onClick={() => change({ stage: 'Idea' })}>Back to the idea</Button>
    </span>
  );
  return (
    <View title="Build an agent" aside={back}>
      <ol class="stages row faint" aria-label="Stages">
        {STAGES.map((name, at) => (
          <li key={name} aria-current={name === stage ? 'step' : undefined}>
            {at + 1}. {name}
          </li>
        ))}
      </ol>
      {stage === 'Idea' && (
        <Idea
          idea={idea}
          onInput={(text) => change({ idea: text })}
          onQuestions={(asked) => change({ stage: 'Questions', questions: asked })}
          onByHand={byHand}
        />
      )}
      {stage === 'Questions' && (
        <Questions
          idea={idea}
          questions={questions}
          onInput={(answered) => change({ questions: answered })}
          onDraft={edit}
          onByHand={byHand}
        />
      )}
      {stage === 'Edit, test and save' && draft && <Editor draft={draft} onInput={edit} onSaved={onSaved} />}
    </View>
  );
}
