export type Judgement = Verdict & { type: Claim['type'] | 'unlabelled' | 'push' | 'commit'; text: string };

import { Verdict } from './verdict';
export { Verdict };
import { Claim } from '../claims/claim';
export { Claim };
export {};
