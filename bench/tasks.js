import { profileOf } from './meter.js';
import { readSamples, timeOf } from './samples.js';

// A task of ours may call back a little of the app's code, such as a fetch that a tool has wrapped.
const OWN_SHARE = 4;

function mainThreadEvents(events) {
  const threadOf = ({ pid, tid }) => `${pid}:${tid}`;
  // Only the page's own thread has the mark.
  const main = threadOf(events.find(({ name }) => name === 'bench-start'));
  return events.filter((event) => event.dur > 1000 && threadOf(event) === main);
}

/**
 * Takes the tour under the profiler, and lays its samples over the main thread's tasks. In ms of processor time:
 * `own` is the longest task whose script is four fifths the monitor's, and `within` the most that it adds to any other.
 */
export async function longestTasks(browser, app, mapOf) {
  let trace;
  const profile = await profileOf(app.session, async () => {
    await browser.startTracing(app.page, {
      categories: ['disabled-by-default-devtools.timeline', 'devtools.timeline', 'blink.user_timing'],
    });
    await app.page.evaluate(() => void performance.mark('bench-start'));
    await app.visit();
    trace = JSON.parse(await browser.stopTracing());
  });
  const events = mainThreadEvents(trace.traceEvents);
  // The app's focus() passes through a patch, and the profiler puts the layout that it forces down to that.
  const layouts = events.filter(({ name }) => name === 'Layout' || name === 'UpdateLayoutTree');
  const samples = readSamples(profile, mapOf).map((sample) =>
    layouts.some(({ ts, dur }) => sample.at >= ts && sample.at < ts + dur) ? { ...sample, ours: [] } : sample,
  );

  const longest = { own: 0, within: 0 };
  for (const { ts, dur, tdur = dur } of events.filter(({ name }) => name === 'RunTask')) {
    const inside = samples.filter(({ at }) => at >= ts && at < ts + dur);
    const ours = timeOf(inside.filter((sample) => sample.ours.length > 0));
    const others = timeOf(
      inside.filter((sample) => sample.ours.length === 0 && sample.stack.some((one) => !one.platform)),
    );
    if (ours > others * OWN_SHARE) longest.own = Math.max(longest.own, tdur / 1000);
    else if (ours > 0) longest.within = Math.max(longest.within, ((tdur / 1000) * ours) / timeOf(inside));
  }
  return longest;
}
