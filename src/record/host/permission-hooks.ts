import { join, resolve } from 'node:path';
import { KasiError } from '../../base/errors';
import { asObject, type Json } from '../../base/json';
import { hostHome } from '../../base/places';
import { installedFolders } from './installed-plugins';
import { settingsIn } from './settings-file';

/** A manifest holds its hooks, or names further files of them. */
function hookEventsOf(folder: string): string[] {
  const { hooks = [] } = settingsIn(join(folder, '.claude-plugin', 'plugin.json'));
  return ['hooks/hooks.json', hooks].flat().flatMap((source) => {
    const held = typeof source === 'string' ? settingsIn(resolve(folder, source)) : asObject(source);
    return Object.keys(asObject(held.hooks ?? held));
  });
}

const refusal = (holder: string, cure: string): KasiError =>
  new KasiError(`${holder} has a PermissionRequest hook, which could approve a call in your place. ${cure}`);

/**
 * The host lets a PermissionRequest hook answer before the user does, so a session with gates has none. A session
 * without gates is asked nothing, so no guard is lost, unless the hook's plugin has others: that is refused.
 */
export function withoutPermissionHooks(settings: Json, loadedByHost: Json): Json {
  if (asObject(loadedByHost.hooks).PermissionRequest)
    throw refusal(join(hostHome(), 'settings.json'), 'Remove it, or list the tools of the agent.');
  const plugins = Object.entries(asObject(settings.enabledPlugins)).map(([id, on]) => {
    const events = on ? installedFolders(id).flatMap(hookEventsOf) : [];
    if (!events.includes('PermissionRequest')) return [id, on];
    if (events.includes('PreToolUse')) throw refusal(`the plugin ${id}`, 'Turn it off to run this.');
    return [id, false];
  });
  const hooks = { ...asObject(settings.hooks), PermissionRequest: undefined };
  return { ...settings, hooks, enabledPlugins: Object.fromEntries(plugins) };
}
