import type { Format } from '../reader';
import { FLOW_FORMATS } from './flow-formats';

export const FORMATS: Format[] = [...FLOW_FORMATS];
