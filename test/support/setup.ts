import { setImmediate } from 'node:timers/promises';
import { afterAll, afterEach } from 'vitest';
import { removeSandboxes } from './sandbox';

// Source that a test imports must never find the real home either.
process.env.KASIDIT_CENTER = '/dev/null/no-center';
process.env.CLAUDE_CONFIG_DIR = '/dev/null/no-config';

afterAll(removeSandboxes);

// A long run of synchronous tests would starve the worker's messages to the runner until they time out.
afterEach(() => setImmediate());
