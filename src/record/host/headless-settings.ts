import { join } from 'node:path';
import { KasiError } from '../../base/errors';
import { asList, asObject, type Json } from '../../base/json';
import { canonical } from '../../base/path';
import { hostHome } from '../../base/places';
import { withoutPermissionHooks } from './permission-hooks';
import { settingsIn } from './settings-file';

/** A path as a permission rule spells it: two slashes first, a drive as a folder, and no wildcards. */
export const rulePath = (path: string): string =>
  `/${canonical(path, '/')
    .replace(/^([A-Z]):/, (_, drive: string) => `/${drive.toLowerCase()}`)
    .replace(/[*[\]]| $/g, '\\$&')}`.replace(/^\/\/$/, '/');

/** A rule's `/path` starts at the folder that its settings belong to, so it has to be spelt out when it moves. */
function refusalsIn(settings: Json, base: string): string[] {
  const { deny, ask } = asObject(settings.permissions);
  return [...asList(deny), ...asList(ask)].map((rule) =>
    String(rule).replace(/^(Read|Edit|Write)\(\/(?!\/)/, (_, tool: string) => `${tool}(${rulePath(base)}/`),
  );
}

/** The user's choice stands: a project can neither turn off a plugin that guards them, nor wake one that they turned off. */
function pluginsFor(user: Json, shared: Json[]): Json {
  const wished: Json = Object.assign({}, ...shared.map(({ enabledPlugins }) => asObject(enabledPlugins)));
  const turnedOn = Object.entries(wished).filter(([, on]) => on === true);
  return { ...Object.fromEntries(turnedOn), ...asObject(user.enabledPlugins) };
}

/**
 * The host adds up the allow rules of all its settings, and a headless run obeys a project's hooks without asking for
 * trust. So a step gets the user's settings without their grants (unless it `inherits` them, when the host loads them
 * itself), and of the project's only what they refuse and which installed plugins they turn on.
 */
export function settingsFor(
  project: string,
  rules: { allow: string[]; deny: string[]; ask?: string[] },
  inherits: boolean,
): Json {
  const own = settingsIn(join(hostHome(), 'settings.json'));
  const user = inherits ? {} : own;
  const shared = ['settings.json', 'settings.local.json'].map((name) => settingsIn(join(project, '.claude', name)));
  const refusals = [...refusalsIn(user, hostHome()), ...shared.flatMap((settings) => refusalsIn(settings, project))];
  const { agent: _ownAgent, ...kept } = user;
  const settings = {
    ...kept,
    // A step's message is no prompt of the user's.
    env: { ...asObject(user.env), KASIDIT_LOG_ENABLED: '0' },
    sandbox: inherits ? undefined : { ...asObject(user.sandbox), autoAllowBashIfSandboxed: false },
    enabledPlugins: pluginsFor(own, shared),
    permissions: { allow: rules.allow, ask: rules.ask, deny: [...rules.deny, ...refusals] },
  };
  return rules.ask?.length ? withoutPermissionHooks(settings, inherits ? own : {}) : settings;
}

/** For a session that loads this copy of the plugin by its folder. An installed copy is left out, so rules run once. */
export function withOurHooks(settings: Json): Json {
  const path = join(hostHome(), 'settings.json');
  if (settingsIn(path).disableAllHooks === true)
    throw new KasiError(`${path}: disableAllHooks is set, so the project's contract and rules cannot hold. Remove it.`);
  const others = Object.entries(asObject(settings.enabledPlugins)).map(([id, on]) => [
    id,
    id.startsWith('kasidit@') ? false : on,
  ]);
  return { ...settings, enabledPlugins: { ...Object.fromEntries(others), 'kasidit@inline': true } };
}
