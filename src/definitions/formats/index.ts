import type { Format } from '../reader';
import { afm } from './afm';
import { agentFactory } from './agentfactory';
import { agentUse } from './agentuse';
import { bettyAgent, bettyHook, bettyRegistry, bettySkill } from './betty';
import { claudeAgent } from './claude-agent';
import { claudeCommand, claudeSkill } from './claude-skill';
import { employee } from './employee';
import { FLOW_FORMATS } from './flow-formats';
import { knockAgent } from './knockagent';
import { plan } from './plan';

export const FORMATS: Format[] = [
  claudeAgent,
  claudeCommand,
  claudeSkill,
  bettyAgent,
  bettySkill,
  bettyHook,
  bettyRegistry,
  employee,
  agentUse,
  knockAgent,
  afm,
  agentFactory,
  plan,
  ...FLOW_FORMATS,
];
