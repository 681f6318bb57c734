import type { Format } from '../reader';
import { automagent } from './automagent';
import { automagentCompose } from './automagent/compose';
import { glyph } from './glyph';
import { hikari } from './hikari';
import { yapflowsAgent, yapflowsEnvironment } from './yapflows/agent';
import { yapflowsTask, yapflowsTrigger } from './yapflows/jobs';

export const FLOW_FORMATS: Format[] = [
  automagent,
  automagentCompose,
  glyph,
  hikari,
  yapflowsAgent,
  yapflowsEnvironment,
  yapflowsTask,
  yapflowsTrigger,
];
