import { profileOf } from './meter.js';
import { readSamples, timeOf } from './samples.js';

function mainThreadTasks(events) {
  const threadOf = ({ pid, tid }) => `${pid}:${tid}`;
  // Only the page's own thread has the mark.
  const main = threadOf(events.find(({ name }) => name === 'bench-start'));
  return events.filter((event) => event.name === 'RunTask' && event.dur > 1000 && threadOf(event) === main);
}

/**
 * Takes the tour under the profiler, and lays its samples over the main thread's tasks. In ms of processor time:
 * `own` is the longest task whose script is mostly the monitor's, and `within` the most that it adds to any other.
 */
export async function longestTasks(browser, app, mapOf) {
  let trace;
  const profile = await profileOf(app.session, async () => {
    await browser.startTracing(app.page, {
      categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'],
    });
    await app.page.evaluate(() => void performance.mark('bench-start'));
    await app.visit();
    trace = JSON.parse(await browser.stopTracing());
  });
  const samples = readSamples(profile, mapOf);

  const longest = { own: 0, within: 0 };
  for (const { ts, dur, tdur = dur } of mainThreadTasks(trace.traceEvents)) {
    const inside = samples.filter(({ at }) => at >= ts && at < ts + dur);
    const ours = timeOf(inside.filter((sample) => sample.ours.length > 0));
    const others = timeOf(
      inside.filter((sample) => sample.ours.length === 0 && sample.stack.some((one) => !one.platform)),
    );
    if (ours > others) longest.own = Math.max(longest.own, tdur / 1000);
    else if (ours > 0) longest.within = Math.max(longest.within, ((tdur / 1000) * ours) / timeOf(inside));
  }
  return longest;
}
