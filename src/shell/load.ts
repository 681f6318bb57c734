export type Unbash = Pick<typeof import('unbash'), 'parse' | 'forEachChild'>;

let failed = false;

export const unbashFailed = (): boolean => failed;

/** Undefined when the package is missing or broken. */
export async function loadUnbash(): Promise<Unbash | undefined> {
  try {
    return await import('unbash');
  } catch {
    failed = true;
    return undefined;
  }
}
