import { expect, test } from 'vitest';
import { stopwatch } from '../../packages/core/src/platform';

const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

function timed(work) {
  const took = stopwatch();
  work();
  return took();
}

test('once something has taken long, time that the process spent waiting no longer counts', () => {
  expect(timed(() => block(20))).toBeGreaterThan(19);
  expect(timed(() => block(400))).toBeLessThan(200);
});
