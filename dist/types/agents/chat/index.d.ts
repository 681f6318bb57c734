import { ChatTurn } from './store';
export { ChatTurn };
export {};
