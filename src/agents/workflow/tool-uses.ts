import { joinedTranscript, type Work } from '../../record/host/joined-transcript';
import { readTranscript } from '../../record/host/transcript';
import type { Json, ToolUse } from '../definitions';
import { withScratch } from './scratch';

/** The tool calls that a step's own agent finished, in order. */
export const toolUsesIn = (works: Work[]): Promise<ToolUse[]> =>
  withScratch(async (scratch) =>
    [...readTranscript(joinedTranscript(scratch, works, ''))].flatMap((entry) => {
      if (entry.type !== 'tool-done' || entry.agent !== undefined) return [];
      const { tool, input, shown = '', error } = entry.call;
      return { tool, input: input as Json, result: shown, failed: error !== undefined };
    }),
  );
