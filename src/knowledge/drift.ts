import { inCenter } from '../base/places';
import { readSource } from '../base/text';

const DRIFT_DAYS = 7;

const lastSyncFile = (): string => inCenter('.last_sync');

/** Silent before the first sync. The file holds epoch seconds or ISO 8601. */
export function driftNudge(now = Date.now()): string | undefined {
  const text = readSource(lastSyncFile())?.trim();
  if (!text) return undefined;
  const time = /^\d+(?:\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text);
  if (Number.isNaN(time)) return `[kasidit] ${lastSyncFile()}: holds no date. Run /kasi-sync to write it anew.`;
  const stale = now - time > DRIFT_DAYS * 86_400_000;
  return stale ? `[kasidit] Centerlite last synced >${DRIFT_DAYS}d ago. Run /kasi-sync to check drift.` : undefined;
}
