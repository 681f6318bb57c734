// The program that a run's watcher becomes when the run's process has died.
import { stopOrphans } from './orphans';

void stopOrphans(process.argv[2] ?? '');
