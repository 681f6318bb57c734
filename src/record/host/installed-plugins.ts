import { join } from 'node:path';
import { asList, asObject, asString, type Json } from '../../base/json';
import { hostHome } from '../../base/places';
import { settingsIn } from './settings-file';

const installations = (): Json => asObject(settingsIn(join(hostHome(), 'plugins', 'installed_plugins.json')).plugins);

/** As `name@marketplace`, whether enabled or not. A plugin that `--plugin-dir` loads is not among them. */
export const installedPlugins = (): string[] => Object.keys(installations());

/** One for each scope in which that plugin is installed. */
export const installedFolders = (id: string): string[] =>
  asList(installations()[id]).flatMap((one) => asString(asObject(one).installPath) ?? []);
