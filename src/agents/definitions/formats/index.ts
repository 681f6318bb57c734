import type { Format } from '../reader';
import { afm } from './afm';
import { agentFactory } from './agentfactory';
import { agentUse } from './agentuse';
import { automagent } from './automagent';
import { automagentCompose } from './automagent/compose';
import { bettyAgent, bettySkill } from './betty';
import { bettyHook, bettyRegistry } from './betty-hook';
import { bettyWorkflow } from './betty-workflow';
import { claudeAgent } from './claude-agent';
import { claudeCommand, claudeSkill } from './claude-skill';
import { codebuff } from './codebuff';
import { employee } from './employee';
import { glyph } from './glyph';
import { hikari } from './hikari';
import { knockAgent } from './knockagent';
import { plan } from './plan-format';
import { quickAgent } from './quick-agent';
import { yapflowsAgent, yapflowsEnvironment } from './yapflows/agent';
import { yapflowsTask, yapflowsTrigger } from './yapflows/jobs';

/** Of two that are equally sure of a file, the earlier gets it. */
export const FORMATS: Format[] = [
  claudeAgent,
  claudeCommand,
  claudeSkill,
  bettyAgent,
  bettySkill,
  bettyHook,
  bettyRegistry,
  bettyWorkflow,
  employee,
  agentUse,
  knockAgent,
  afm,
  agentFactory,
  plan,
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
