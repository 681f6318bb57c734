import { createHash } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { inRuns, KEPT_MS } from '../../agents/workflow/record';
import { namesIn } from '../../base/folder';
import { readSource } from '../../base/text';
import { OWNER_ONLY, writeAtomic } from '../../base/write';

const inDeliveries = (...parts: string[]): string => inRuns('deliveries', ...parts);

/** Remembers which run a delivery started, and which chat a webchat's session is, across restarts. */
export class OnceOnly {
  private readonly making = new Map<string, Promise<string>>();

  constructor(private readonly project: string) {
    for (const name of namesIn(inDeliveries())) {
      const changed = statSync(inDeliveries(name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (Date.now() - changed > KEPT_MS) rmSync(inDeliveries(name), { force: true });
    }
  }

  /** The id that `make` gave for this key, now or earlier. A key whose `make` failed can be used again. */
  async idFor(key: string[], make: () => Promise<string>): Promise<{ id: string; repeated: boolean }> {
    const name = createHash('sha256').update(JSON.stringify([this.project, ...key]));
    const path = inDeliveries(name.digest('hex'));
    const earlier = this.making.get(path) ?? readSource(path);
    if (earlier) return { id: await earlier, repeated: true };
    const made = make();
    this.making.set(path, made);
    try {
      const id = await made;
      writeAtomic(path, id, OWNER_ONLY);
      return { id, repeated: false };
    } finally {
      this.making.delete(path);
    }
  }
}
