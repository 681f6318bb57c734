import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { KasiError } from '../../../base/errors';
import { parseLoosely } from '../../../base/loose-json';
import { readText } from '../../../base/text';

const HOOK = z.object({
  name: z.string(),
  command: z.string(),
  cwd: z.string().default('.'),
  filePattern: z.string().optional(),
  enabled: z.boolean().default(true),
});
const SETTINGS = z.object({ fileChangeHooks: z.array(HOOK).default([]) });

/** A command that `run_file_change_hooks` runs. */
export type ChangeHook = z.infer<typeof HOOK>;

export function changeHooksIn(root: string): ChangeHook[] {
  const path = ['codebuff.jsonc', 'codebuff.json'].map((name) => join(root, name)).find((one) => existsSync(one));
  if (!path) return [];
  const { data } = SETTINGS.safeParse(parseLoosely(readText(path) ?? ''));
  if (!data) throw new KasiError(`${path}: is not JSON whose fileChangeHooks each have a name and a command. Mend it.`);
  return data.fileChangeHooks.filter(({ enabled }) => enabled);
}
