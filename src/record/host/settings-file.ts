import { type Json, parseObject } from '../../base/json';
import { readSource } from '../../base/text';

/** Empty for a file that is absent, or holds no JSON object. */
export const settingsIn = (path: string): Json => parseObject(readSource(path) ?? '') ?? {};
