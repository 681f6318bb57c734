import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Sandbox } from '../../../support/sandbox';
import type { Transcript } from '../../../support/transcript';

/** Markup that would run, load or restyle, then right-to-left words and a word that no line can hold. */
export const HOSTILE = `<img src=/x onerror=alert(1)></script><style>*{display:none}</style><b>مرحبا بالعالم</b> ${'w'.repeat(90)}`;

/** How many elements came of `HOSTILE`. */
export const injected = (page: Page) => page.locator('body :is(img, b, style, script)').count();

export function addSession(box: Sandbox, id: string, time: string, transcript: Transcript) {
  const rows = transcript.rows.map((row) => `${JSON.stringify({ ...row, timestamp: time })}\n`);
  const folder = box.project.replace(/[^a-zA-Z0-9]/g, '-');
  box.write(join(box.home, '.claude/projects', folder, `${id}.jsonl`), rows.join(''));
}

export const subagent = (name: string, description: string) =>
  `---\nname: ${name}\ndescription: ${JSON.stringify(description)}\ntools: Read\n---\nAnswer briefly.\n`;

/** A Glyph workflow whose every shell command needs approval. */
export const asksFirst = (name: string) =>
  `---\nname: ${name}\noptions: { model: sonnet, allowed_tools: [Bash], permission: { execute_ask: true } }\n---\n## Step: work\nDo what is asked.\n`;

export const controlsOf = (page: Page) => ({
  link: (name: string | RegExp) => page.getByRole('link', { name, exact: true }),
  button: (name: string) => page.getByRole('button', { name, exact: true }),
  field: (name: string) => page.getByLabel(name, { exact: true }),
  heading: (name: string) => page.getByRole('heading', { name, exact: true, level: 1 }),
  /** Waits for the text to show. */
  shows: (text: string | RegExp) => page.getByText(text).filter({ visible: true }).first().waitFor(),
});
