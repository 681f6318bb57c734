import { Refusal } from './refusals';
export { Refusal };
export {};
