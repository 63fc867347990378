import { setTimeout as sleep } from 'node:timers/promises';

/** Reads a page's main-thread processor time in ms, and its heap in bytes after GC. */
export async function meter(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metric = async (wanted) =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;

  return {
    session,
    threadTime: async () => (await metric('TaskDuration')) * 1000,
    async heap() {
      await sleep(500);
      for (let round = 0; round < 2; round++) await session.send('HeapProfiler.collectGarbage');
      // The text of a large script or map lies outside V8's own heap.
      const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
      return { objects: usedSize, all: usedSize + backingStorageSize };
    },
  };
}

/** Resolves to a CPU profile of the page during `work`. */
export async function profileOf(session, work) {
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 250 });
  await session.send('Profiler.start');
  await work();
  return (await session.send('Profiler.stop')).profile;
}
