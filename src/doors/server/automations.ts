import { loadDefinition } from '../../agents/definitions/load';
import type { Definition, Endpoint, Template } from '../../agents/definitions/model';
import { survey } from '../../agents/definitions/survey';
import { Data } from '../../agents/workflow/data';
import { nextTime } from '../../agents/workflow/timetable';
import type { Place } from '../../agents/workflow/trust';
import { endpointsIn, timesOf } from '../../agents/workflow/unattended';
import { render } from '../../agents/workflow/values';
import { messageOf } from '../../base/errors';
import { addressOf } from './addresses';
import type { Automation } from './api';
import { refuseUntrusted, trustedDefinition, trustNeededBy } from './trust';

/** One way in which a definition starts by itself. A schedule has no endpoint and no paths. */
export interface Entry {
  file: string;
  definition: Definition;
  endpoint?: Endpoint;
  /** Those that it claims. */
  paths: string[];
  shown: Automation;
}

/** The formats that can declare an endpoint or a schedule. The others are not even loaded. */
const DECLARING = /^(?:afm|agentfactory|agentuse|automagent|yapflows-(?:task|trigger))$/;

export const normalPath = (path: string): string => `/${path.split('/').filter(Boolean).join('/')}`;

export const isReserved = (path: string): boolean => /^\/(?:api(?:\/|$)|$)/i.test(normalPath(path));

/** A secret or a topic, with the server's variables filled in. Empty if one of them is unset or empty. */
export async function settingOf(template: Template): Promise<string> {
  const data = new Data({ input: null, slots: {} }, process.env);
  const filled = template.filter((part) => part !== '').map((part) => render([part], data).catch(() => ''));
  const parts = await Promise.all(filled);
  return parts.includes('') ? '' : parts.join('');
}

/** What it declares, and for the first of its kind `/webhook/<name>` or `/webchat/<name>`. */
function pathsOf(endpoint: Endpoint, definition: Definition, siblings: Endpoint[]): string[] {
  const { kind, path, event } = endpoint;
  const own = `/${kind}/${definition.name}`;
  const isFirst = siblings.find((one) => one.kind === kind) === endpoint;
  return [
    ...new Set([path, event && `${own}/${event}`, isFirst && own].flatMap((one) => (one ? normalPath(one) : []))),
  ];
}

async function stateOf(
  definition: Definition,
  endpoint: Endpoint | undefined,
  place: Place,
): Promise<Pick<Automation, 'state' | 'reason'>> {
  try {
    if (!endpoint && !Number.isFinite(nextTime(definition, Date.now())))
      return { state: 'off', reason: 'it is disabled, or its time never comes.' };
    if (endpoint?.secret && !(await settingOf(endpoint.secret)))
      return { state: 'off', reason: 'its secret is unset or empty. Set it, then start kasi serve again.' };
    const isAttended = endpoint?.kind === 'webchat';
    const check = isAttended ? trustedDefinition(definition.path, place) : refuseUntrusted(definition, place);
    return { state: (await trustNeededBy(check)) ? 'waiting' : 'on' };
  } catch (error) {
    return { state: 'off', reason: messageOf(error) };
  }
}

/** As the file now stands. */
export async function entriesIn(file: string, place: Place): Promise<Entry[]> {
  const definition = await loadDefinition(file, place.project);
  const { name: agent, schedule } = definition;
  const endpoints = endpointsIn(definition);
  const entryOf = async (at: string, endpoint?: Endpoint, paths: string[] = []): Promise<Entry> => {
    const state = await stateOf(definition, endpoint, place);
    const kind = endpoint?.kind ?? 'schedule';
    return { file, definition, endpoint, paths, shown: { agent, address: addressOf(agent, file), kind, at, ...state } };
  };
  return Promise.all([
    ...(schedule ? [entryOf(timesOf(schedule))] : []),
    ...endpoints.map((endpoint) => entryOf('', endpoint, pathsOf(endpoint, definition, endpoints))),
  ]);
}

/** A path that is the server's own, or that two claim, serves nobody. */
function withAddress(entry: Entry, all: Entry[]): Entry {
  if (!entry.endpoint) return entry;
  const faults = entry.paths.map((path) => {
    const rival = all.find((other) => other !== entry && other.paths.includes(path));
    if (isReserved(path)) return `${path} is the server's own. Choose another path.`;
    return rival && `${path} is also claimed by ${rival.file}. Give each its own path.`;
  });
  const at = entry.paths.find((_, index) => !faults[index]);
  const reason = [entry.shown.reason, ...faults].filter(Boolean).join(' ') || undefined;
  const state = at ? entry.shown.state : 'off';
  return { ...entry, shown: { ...entry.shown, at: at ?? entry.paths[0] ?? '', state, reason } };
}

function lineOf({ agent, kind, at, state, reason }: Automation): string {
  const said = state === 'waiting' ? 'waits for your trust (give it on the page, or with kasi serve --yes)' : state;
  return `${kind} ${at} of ${agent}: ${said}${reason ? `; ${reason}` : ''}`;
}

/** The webhooks and schedules that the definitions declare, as last looked for. Each change is told once. */
export class Automations {
  entries: Entry[] = [];
  private told = new Set<string>();
  private last: Promise<unknown> = Promise.resolve();
  private next?: Promise<Entry[]>;

  constructor(
    private readonly place: Place,
    private readonly log: (line: string) => void,
  ) {}

  /** Begins after this call. However many ask, one goes on at a time. */
  scan(): Promise<Entry[]> {
    this.next ??= this.last.then(() => {
      this.next = undefined;
      return this.read();
    });
    this.last = this.next.catch(() => {});
    return this.next;
  }

  private async read(): Promise<Entry[]> {
    const { sightings, faults } = await survey(this.place.project);
    const found: Entry[] = [];
    for (const { path, format } of sightings) {
      if (!DECLARING.test(format)) continue;
      try {
        found.push(...(await entriesIn(path, this.place)));
      } catch (error) {
        faults.push(messageOf(error));
      }
    }
    this.entries = found.map((entry) => withAddress(entry, found));
    const lines = new Set([...faults, ...this.entries.map(({ shown }) => lineOf(shown))]);
    for (const line of lines) if (!this.told.has(line)) this.log(line);
    this.told = lines;
    return this.entries;
  }
}
