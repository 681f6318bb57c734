import type { Format } from '../reader';
import { automagent } from './automagent';
import { automagentCompose } from './automagent/compose';
import { glyph } from './glyph';

export const FLOW_FORMATS: Format[] = [automagent, automagentCompose, glyph];
