import { useEffect, useRef, useState } from 'preact/hooks';
import type { StreamEvent } from '../../api';
import { CallError } from '../client';
import { advanced, NO_PROGRESS, type Progress } from './progress';

const NO_LONGER_LIVE = 409;

export interface Following {
  progress: Progress;
  /** Resolves to the last event. Leaving the view ends the reading, and not the run. */
  follow(open: (signal: AbortSignal) => AsyncGenerator<StreamEvent>): Promise<StreamEvent | undefined>;
}

export function useProgress(): Following {
  const [progress, setProgress] = useState(NO_PROGRESS);
  const leaving = useRef(new AbortController());
  useEffect(() => () => leaving.current.abort(), []);
  return {
    progress,
    async follow(open) {
      let last: StreamEvent | undefined;
      setProgress(NO_PROGRESS);
      try {
        for await (const event of open(leaving.current.signal)) {
          setProgress((before) => advanced(before, event));
          last = event;
        }
        return last;
      } finally {
        setProgress((before) => ({ ...before, approvals: [] }));
      }
    },
  };
}

/** A run can end between the answer that called it live and the request for its events. */
export function unlessEnded(error: unknown): undefined {
  if (!(error instanceof CallError && error.status === NO_LONGER_LIVE)) throw error;
}
