export interface Hint extends Route {
  history?: History;
}

import { Route } from './classify';
export { Route };
import { History } from './history';
export { History };
export {};
