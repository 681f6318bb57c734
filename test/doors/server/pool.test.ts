import { expect, test } from 'vitest';
import { MAX_SET_ASIDE, Pool } from '../../../src/doors/server/pool';
import { DEFAULT_CAPACITY } from '../../../src/doors/server/settings';

function poolOf(runs: number, queue: number) {
  const pool = new Pool({ ...DEFAULT_CAPACITY, runs, queue });
  const ask = (ticket) => void pool.turn(ticket, new AbortController().signal);
  const enter = (lane?: string) => {
    const ticket = pool.admit(lane);
    ask(ticket);
    return ticket;
  };
  return { pool, ask, enter };
}

test('two of one lane never work at once, even while the first waits for a person, and others pass them', () => {
  const { pool, enter } = poolOf(2, 5);
  const tickets = [enter('chat'), enter('chat'), enter()];
  expect(tickets.map(({ state }) => state)).toEqual(['working', 'waiting', 'working']);
  pool.setAside(tickets[0]);
  expect(tickets[1].state).toBe('waiting');
  pool.leave(tickets[0]);
  expect(tickets[1].state).toBe('working');
});

test('one that waits for a person frees its slot, and then is the first to get one', () => {
  const { pool, ask, enter } = poolOf(1, 2);
  const [asking, second, third] = [enter(), enter(), enter()];
  expect(() => enter()).toThrow('full');
  pool.setAside(asking);
  expect([second.state, pool.isFull]).toEqual(['working', false]);
  ask(asking);
  expect(asking.state).toBe('waiting');
  pool.leave(second);
  expect([asking.state, third.state]).toEqual(['working', 'waiting']);
});

test('only so many wait for a person', () => {
  const { pool, enter } = poolOf(1, 0);
  const setAside = Array.from({ length: MAX_SET_ASIDE + 1 }, () => pool.setAside(enter()));
  expect(setAside.indexOf(false)).toBe(MAX_SET_ASIDE);
});
