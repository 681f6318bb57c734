import type { OpenApproval, RunDetail, StreamEvent } from '../../api';

/** Of a step that is at work, only the end of what it has printed is kept. */
const KEPT_CHARACTERS = 100_000;

export interface Working {
  id: string;
  kind: string;
  text: string;
  details: string[];
}

/** What the events of a run, or of a chat's turn, have told so far. */
export interface Progress {
  /** The run's id, once it has one. */
  run?: string;
  queued: boolean;
  ended: RunDetail['steps'];
  working: Working[];
  notes: string[];
  approvals: OpenApproval[];
}

export const NO_PROGRESS: Progress = { queued: false, ended: [], working: [], notes: [], approvals: [] };

function withStep(progress: Progress, id: string, change: (step: Working) => Partial<Working>): Progress {
  const known = progress.working.some((step) => step.id === id);
  const steps = known ? progress.working : [...progress.working, { id, kind: '', text: '', details: [] }];
  const working = steps.map((step) => (step.id === id ? { ...step, ...change(step) } : step));
  return { ...progress, queued: false, working };
}

export function advanced(progress: Progress, event: StreamEvent): Progress {
  switch (event.type) {
    case 'run':
      return { ...progress, run: event.id };
    case 'queued':
      return { ...progress, queued: true, run: event.id };
    case 'start':
      return withStep(progress, event.id, () => ({ kind: event.kind }));
    case 'text':
    case 'output':
      return withStep(progress, event.id, ({ text }) => ({ text: (text + event.text).slice(-KEPT_CHARACTERS) }));
    case 'detail':
      return withStep(progress, event.id, ({ details }) => ({ details: [...details, event.text] }));
    case 'end':
      return {
        ...progress,
        ended: [...progress.ended, event.step],
        working: progress.working.filter(({ id }) => id !== event.step.id),
      };
    case 'message':
    case 'note':
      return { ...progress, notes: [...progress.notes, event.text] };
    case 'approval':
      return { ...progress, approvals: [...progress.approvals, event.approval] };
    case 'decided':
      return { ...progress, approvals: progress.approvals.filter(({ id }) => id !== event.id) };
    default:
      return progress;
  }
}
