/** A failure that the user can mend. Its message is one line: the cause, then the cure. */
export class KasiError extends Error {
  override readonly name = 'KasiError';
}

/** For an error from another piece of a hook, which has its own copy of the class. */
export const isKasiError = (error: unknown): error is KasiError => error instanceof Error && error.name === 'KasiError';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const firstLineOf = (error: unknown): string => messageOf(error).split('\n', 1)[0] ?? '';

/** A reader's message, without the path that it begins with. */
export const reasonOf = (error: unknown, file: string): string => messageOf(error).replace(`${file}: `, '');

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

export const isAbsent = (error: unknown): boolean => codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';

export const isForbidden = (error: unknown): boolean => ['EACCES', 'EPERM', 'EROFS'].includes(codeOf(error) ?? '');
