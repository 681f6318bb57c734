// `npm run bench` runs every group; `npm run bench -- hooks stores` runs those. Exits 1 if a budget is missed.
import { cpus } from 'node:os';
import { removeSandboxes } from '../support/sandbox';
import { footprint, replay } from './footprint';
import { hooks, stores } from './hooks';

const groups = { hooks, stores, footprint, replay };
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
