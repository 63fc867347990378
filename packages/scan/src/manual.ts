import { setTimeout as delay } from 'node:timers/promises';
import { type Tab, TabLost, until } from './browser/tab';
import { type Log, progress } from './log';
import type { Status } from './protocol';
import { load, objectionTo } from './session/arrive';
import { nameOf } from './session/screens';

const POLL_MS = 300;

/** Notes what a person covers, until they close the window. Any page may be a login, so none is judged before that. */
export async function accompany(tab: Tab, url: URL, log: Log, stopped: AbortSignal): Promise<void> {
  const context = tab.page.context();
  // With a listener, Playwright leaves dialogs to the person.
  context.on('dialog', () => {});
  let status: Status | undefined;
  await load(tab, url);
  progress('Use the app in the window. Close it, or press Ctrl+C, for the report.');
  try {
    for (;;) {
      const latest = await tab.ask('status');
      status = latest?.react ? latest : (status ?? latest);
      if (latest?.react === 'watched' && !latest.inertBecause) {
        log.isWatching = true;
        log.visit(nameOf(tab.page.url()));
        log.coverage.add(await tab.ask('coverage'));
        await tab.readSource();
      }
      await tab.pause(POLL_MS);
    }
  } catch (error) {
    if (!(error instanceof TabLost) || !tab.page.isClosed()) throw error;
    while (context.pages().length > 0) await until(stopped, delay(POLL_MS));
  } finally {
    const objection = log.isWatching ? undefined : objectionTo(status, url.origin + url.pathname);
    if (objection) log.fail(objection);
  }
}
