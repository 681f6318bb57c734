import { Judgement } from './verdicts/judge';
export { Judgement };
export {};
