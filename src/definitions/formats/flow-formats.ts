import type { Format } from '../reader';
import { automagent } from './automagent';
import { automagentCompose } from './automagent/compose';
import { codebuff } from './codebuff';
import { glyph } from './glyph';
import { hikari } from './hikari';
import { quickAgent } from './quick-agent';
import { yapflowsAgent, yapflowsEnvironment } from './yapflows/agent';
import { yapflowsTask, yapflowsTrigger } from './yapflows/jobs';

export const FLOW_FORMATS: Format[] = [
  automagent,
  automagentCompose,
  glyph,
  hikari,
  quickAgent,
  codebuff,
  yapflowsAgent,
  yapflowsEnvironment,
  yapflowsTask,
  yapflowsTrigger,
];
