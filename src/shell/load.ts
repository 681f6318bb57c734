export type Unbash = Pick<typeof import('unbash'), 'parse' | 'forEachChild'>;

/** Undefined when the package is missing or broken. */
export async function loadUnbash(): Promise<Unbash | undefined> {
  try {
    return await import('unbash');
  } catch {
    return undefined;
  }
}
