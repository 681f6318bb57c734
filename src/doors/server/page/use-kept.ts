import { useEffect, useState } from 'preact/hooks';

function kept<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? '');
  } catch {
    return undefined;
  }
}

/** Storage may be full or switched off, and then the value lasts as long as its view. */
export function keep(key: string, value: unknown): void {
  try {
    sessionStorage.setItem(key, JSON.stringify(value));
  } catch {}
}

/** State that outlasts Back and a reload in this tab, for what the user has typed. */
export function useKept<Value>(key: string, initial: Value) {
  const state = useState(() => kept<Value>(key) ?? initial);
  useEffect(() => keep(key, state[0]), [state[0]]);
  return state;
}
