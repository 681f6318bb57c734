// `npm run bench` runs every group; `npm run bench -- hooks stores` runs those. Exits 1 if a budget is missed.
import { cpus } from 'node:os';
import { removeSandboxes } from '../support/sandbox';
import { definitions } from './definitions';
import { fingerprint } from './fingerprint';
import { footprint, replay } from './footprint';
import { graph } from './graph';
import { hooks, rules, stores } from './hooks';
import { live } from './live';
import { review } from './review';
import { search } from './search';
import { semantic } from './semantic';
import { serve } from './serve';
import { startup } from './startup';
import { workflow } from './workflow';

const groups = {
  hooks,
  live,
  stores,
  rules,
  startup,
  fingerprint,
  footprint,
  replay,
  review,
  search,
  semantic,
  graph,
  definitions,
  workflow,
  serve,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of chosen) {
  if (!groups[name]) throw new Error(`No group "${name}". There are: ${Object.keys(groups).join(', ')}.`);
  try {
    await groups[name]();
  } finally {
    removeSandboxes();
  }
}
