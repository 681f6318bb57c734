import { type Json, parseObject } from './json';

/** Each matches strings too, so that what is inside one is kept. */
const COMMENT = /("(?:[^"\\\n]|\\.)*"?)|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
const TRAILING_COMMA = /("(?:[^"\\\n]|\\.)*"?)|,(?=\s*[}\]])/g;

/** Plain JSON from the kind that TypeScript and Bun write, with comments and trailing commas. */
export const strictJson = (text: string): string => text.replace(COMMENT, '$1').replace(TRAILING_COMMA, '$1');

/** As TypeScript's settings are written: with comments and trailing commas, or empty. */
export const parseLoosely = (text: string): Json | undefined => parseObject(strictJson(text).trim() || '{}');
