import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { asObject, asString, type Json, parseObject } from './json';
import { ancestors, inPlugin } from './places';
import { inline } from './rows';

const manifest = (): Json => parseObject(readFileSync(inPlugin('package.json'), 'utf8')) ?? {};

export const pluginVersion = (): string => asString(manifest().version) ?? 'unknown';

export const packageNames = (): string[] => Object.keys(asObject(manifest().dependencies));

export const packageFolder = (name: string): string | undefined =>
  ancestors(inPlugin())
    .map((folder) => join(folder, 'node_modules', name))
    .find(existsSync);

export const missingPackages = (): string[] => packageNames().filter((name) => !packageFolder(name));

/** A few of them: a failed install leaves all missing, and the cure must still fit the line. */
export const somePackages = (names: string[]): string => inline(names, 3);

export const repairAdvice = (): string => `To repair it, run: node "${inPlugin('bin', 'kasi')}" doctor --fix`;
