export { Json } from './model';
export {};
