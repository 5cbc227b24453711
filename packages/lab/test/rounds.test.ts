import { expect, it } from 'vitest';
import { meetsTarget } from '../src/bench/benchmark.ts';
import { interleaved, timingOf } from '../src/timing/rounds.ts';

it('takes the median and the 95th percentile by nearest rank', () => {
  const times = Array.from({ length: 20 }, (_, index) => 20 - index);
  expect(timingOf(times)).toEqual({ medianMs: 10, p95Ms: 19, rounds: 20 });
});

it('rotates who goes first, and drops the warm-up', async () => {
  const order = [];
  const results = await interleaved(['a', 'b', 'c'], { warmUp: 1, rounds: 2 }, async (name, round) => {
    order.push(name);
    return name + round;
  });
  expect(order.join('')).toBe('abcbcacab');
  expect(results).toEqual([
    ['a1', 'a2'],
    ['b1', 'b2'],
    ['c1', 'c2'],
  ]);
});

it.each([
  [3, 1, true],
  [6, 1, true],
  [6.1, 1, false],
  [30, 10, true],
  [31, 10, false],
])('holds %d against a baseline of %d to three times it, or 5 more', (value, baseline, met) => {
  expect(meetsTarget({ value, baseline: { value: baseline }, target: { ratio: 3, orWithin: 5 } })).toBe(met);
});
