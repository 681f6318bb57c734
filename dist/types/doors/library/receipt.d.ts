export interface ReceiptOptions extends CommonOptions {
  /** Default: the session that this process is part of, else the project's latest. */
  session?: string;
}

import { CommonOptions } from './call';
export { CommonOptions };
/** What a session changed and which checks ran on it, as `kasi receipt --json` prints it. */
export declare function receipt(options?: ReceiptOptions): Promise<ReceiptJson>;
export declare function receipt(session: string | undefined, options?: ReceiptOptions): Promise<ReceiptJson>;
import { ReceiptJson } from '../../judge/receipt/receipt';
export { ReceiptJson };
export {};
