import type { Format } from '../reader';

export const FLOW_FORMATS: Format[] = [];
