import type { Agent, Definition } from '../definitions';

/** Notes that are worded otherwise now, and those that version 1.0.1 did not give. */
const FORMER_WORDING: [now: string, then?: string][] = [
  ['the triggers of the member '],
  [', as it steers programs.'],
  ['a .env is passed over: '],
  ['own triggers act only under', 'triggers is left out'],
  [', as only the first is kept'],
];

function formerNote(note: string): string[] {
  const [, then] = FORMER_WORDING.find(([now]) => note.includes(now)) ?? [note, note];
  return then === undefined ? [] : [then];
}

function withAgents(definition: Definition, change: (agent: Agent) => Agent): Definition {
  const agents = Object.entries(definition.agents).map(([key, agent]) => [key, change(agent)]);
  return { ...definition, agents: Object.fromEntries(agents) };
}

/** Version 1.0.1 did not read these, and none gives a run any power. Keys keep their order, as a digest sees it. */
function asIn101({ spend: _spend, formerNotes, ...definition }: Definition): Definition {
  const notes = formerNotes ?? definition.notes?.flatMap(formerNote);
  return withAgents(
    { ...definition, notes },
    ({ gatedTools: _tools, gatedStep: _step, modelProvider: _provider, leadModel: _lead, ...agent }) => agent,
  );
}

/** Version 1.0.1 served no endpoints, and said so of AFM's. Nor did it keep automagent's schedule. */
function unserved({ endpoints = [], ...definition }: Definition): Definition {
  if (definition.format === 'automagent') return { ...definition, schedule: undefined };
  if (definition.format !== 'afm') return definition;
  const notes = endpoints.map(({ kind }) => `the ${kind} interface is not served`);
  return { ...definition, notes: [...notes, ...(definition.notes ?? [])] };
}

/** Version 1.0.0 dropped some spellings of these settings. Neither grants anything. */
function asIn100(definition: Definition): Definition[] {
  const noEffort = (agent: Agent): Agent =>
    agent.effort === 'low' || agent.effort === 'high' ? { ...agent, effort: undefined } : agent;
  const noTurns = ({ maxTurns: _turns, ...agent }: Agent): Agent => agent;
  return [noEffort, noTurns, (agent: Agent) => noEffort(noTurns(agent))].map((one) => withAgents(definition, one));
}

/** With a note that trust does not cover. */
export const withNote = (definition: Definition, note: string): Definition => ({
  ...definition,
  notes: [...(definition.notes ?? []), note],
  formerNotes: asIn101(definition).notes,
});

/** As trust records up to version 1.0.1 cover it: with the notes in the prompt. */
export const withNotesInPrompts = (definition: Definition): Definition =>
  withAgents(definition, (agent) => {
    const { prompt, notebook } = agent;
    return notebook?.text ? { ...agent, prompt: [`${prompt.join('')}\n\n${notebook.text}`] } : agent;
  });

/** What trust in a definition covers. A wanted tool grants nothing until a program gives it, and a notebook changes with use. */
export const covered = ({ formerNotes: _notes, ...definition }: Definition): Definition =>
  withAgents(definition, ({ wantedTools: _tools, notebook: _notebook, ...agent }) => agent);

/**
 * The definition as this version and earlier ones read it. A trust record of any of them holds. What gives a run more
 * power is in all, so it needs trust again; that goes for triggers when it is to start `unattended`.
 */
export function readingsOf(definition: Definition, unattended: boolean): Definition[] {
  const former = asIn101(definition);
  const readings = [definition, former, ...(unattended ? [] : [unserved(former)])];
  return readings.flatMap((reading) => [reading, ...asIn100(reading)]);
}
