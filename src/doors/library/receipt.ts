import type { ReceiptJson } from '../../judge/receipt/receipt';
import { answerOf, argumentsOf, type CommonOptions, callerOf, check } from './call';

export interface ReceiptOptions extends CommonOptions {
  /** Default: the session that this process is part of, else the project's latest. */
  session?: string;
}

/** What a session changed and which checks ran on it, as `kasi receipt --json` prints it. */
export function receipt(options?: ReceiptOptions): Promise<ReceiptJson>;
export function receipt(session: string | undefined, options?: ReceiptOptions): Promise<ReceiptJson>;
export function receipt(first?: string | ReceiptOptions, second?: ReceiptOptions): Promise<ReceiptJson> {
  return answerOf(async () => {
    const [session, options] = argumentsOf<string, ReceiptOptions>(first, second);
    const caller = callerOf(options, { session: ['text'] });
    check('the session', session ?? '', ['text']);
    const { receiptFor } = await import('../operations/receipt');
    const { receiptJson } = await import('../../judge/receipt/receipt');
    return receiptJson(await receiptFor(session ?? options.session, caller));
  });
}
