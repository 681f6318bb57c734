import type { Draft } from '../../agents/builder/draft';
import type { Preview } from '../../agents/builder/preview';
import type { RunResult } from '../../agents/workflow/engine';
import type { StreamEvent, TrustNeeded } from './api';

export interface BuilderQuestion {
  question: string;
  /** The answer that stands if the user gives none. */
  assumed: string;
}

/** The first two ask a model. If it fails, the form can still be filled by hand. */
export interface BuilderApi {
  'POST /api/builder/questions': { body: { idea: string }; answer: { questions: BuilderQuestion[] } };
  'POST /api/builder/draft': {
    body: { idea: string; answers: { question: string; answer: string }[] };
    answer: { draft: Draft };
  };
  'POST /api/builder/preview': { body: { draft: Draft }; answer: Preview };
  /** Runs it unsaved. One that needs trust gets a 403 with `trust`: show that, and send its `digest` along. */
  'POST /api/builder/test': {
    body: { draft: Draft; input: string; digest?: TrustNeeded['digest']; stream?: boolean };
    answer: RunResult;
    streams: StreamEvent;
  };
  'POST /api/builder/save': {
    body: { draft: Draft };
    answer: { ok: true; name: string; address: string; path: string };
  };
}
