import { KasiError } from '../../base/errors';

/** Is shown what needs trust. Only `true` grants it. */
export type TrustCallback = (shown: string) => boolean | Promise<boolean>;

/** Returns only if the program, which speaks for the user, trusts what is shown. */
export async function askProgram(
  { yes, trust }: { yes?: boolean; trust?: boolean | TrustCallback },
  what: string,
  shown: string,
): Promise<void> {
  if (typeof trust === 'function' ? (await trust(shown)) === true : yes) return;
  const cure = typeof trust === 'function' ? '' : ' Read what follows, then pass "yes: true" to trust it.';
  throw new KasiError(`${what}: not trusted, so nothing ran.${cure}\n${shown}`);
}
