import { isDeepStrictEqual } from 'node:util';
import type { Json, Runner, Schema } from '../model';
import type { Crew } from './crew';
import { asText, forModel, type Message, messagesOfUse } from './messages';
import { filled, promptsOf } from './placeholders';
import type { CodebuffAgent } from './schema';
import { toolGuide } from './written-calls';

/** An agent's messages, kept in step with the session of Claude Code in which its model works. */
export class Thread {
  messages: Message[] = [];
  /** How many of the messages the session has had. */
  private shown = 0;
  private restarts = 0;
  private system?: string;

  constructor(
    private readonly agent: CodebuffAgent,
    private readonly name: string,
    private readonly prompt: string,
    private readonly crew: Crew,
    private readonly runner: Runner,
  ) {}

  add(...messages: Message[]): void {
    this.messages = [...this.messages, ...messages];
  }

  /** A session cannot forget, so a change to what it has had begins a new one. */
  replace(messages: Message[]): void {
    const had = (all: Message[]): Json[] => all.slice(0, this.shown).map(({ role, content }) => [role, content]);
    if (!isDeepStrictEqual(had(messages), had(this.messages))) {
      this.shown = 0;
      this.restarts++;
    }
    this.messages = messages;
  }

  /** The model's answer, or null if it used up its `turns` on tools. */
  async ask(id: string, limits: { schema?: Schema; turns?: number }, stepsLeft: number): Promise<Json> {
    const { agent, runner } = this;
    const fill = (text: string): Promise<string> =>
      filled(text, agent, { cwd: runner.cwd, prompt: this.prompt, stepsLeft });
    // Filled once, and with a step prompt that counts down kept out of it, so that it stays in the model's cache.
    const countdown = agent.stepPrompt?.includes('{CODEBUFF_REMAINING_STEPS}') ? agent.stepPrompt : '';
    this.system ??= await fill(promptsOf(countdown ? { ...agent, stepPrompt: '' } : agent));
    const message = [forModel(this.messages.slice(this.shown)), await fill(countdown)].filter(Boolean).join('\n\n');
    const { output, uses } = await runner.talk({
      kind: 'prompt',
      id,
      agent: agent.id,
      instructions: [this.system],
      system: [toolGuide(agent, this.crew)],
      prompt: [message],
      session: this.restarts > 0 ? `${this.name} ${this.restarts}` : this.name,
      ...limits,
    });
    for (const use of uses) this.add(...messagesOfUse(use, `${this.name}#${this.messages.length}`));
    if (output !== null) this.add({ role: 'assistant', content: asText(output) });
    this.shown = this.messages.length;
    return output;
  }
}
