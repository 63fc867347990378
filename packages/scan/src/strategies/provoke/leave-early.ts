import type { Session } from '../../session';
import { settleBriefly } from '../../session/settle';
import { nameOf } from '../../session/screens';

const POLL_MS = 15;
const ARRIVAL_MS = 1500;

/** Goes to the screen, and back as soon as it has rendered. Does nothing where the page has no link to it. */
export async function leaveEarly({ log, tab }: Session, url: string): Promise<void> {
  const [since, from, picture] = [Date.now(), tab.page.url(), await tab.ask('picture')];
  const documents = tab.traffic.documents();
  await tab.ask('provokeRaces', true);
  const isPressed = await tab.ask('follow', url);
  const hasRendered = async (): Promise<boolean> =>
    tab.page.url() !== from && !tab.traffic.isLoadingCode(since) && (await tab.ask('picture')) !== picture;
  while (isPressed && Date.now() - since < ARRIVAL_MS && !(await hasRendered())) await tab.pause(POLL_MS);
  if (isPressed && tab.traffic.documents() === documents && !tab.traffic.isNavigating()) {
    await tab.pause(POLL_MS);
    const how = `The scan left ${nameOf(url)} as soon as it had rendered, with its responses held back.`;
    await tab.ask('provoking', { how });
    if (await tab.ask('traverse', from)) log.provoked.earlyLeaves++;
    await settleBriefly(tab, since);
  }
  await tab.ask('provokeRaces', false);
  await settleBriefly(tab, since);
  await tab.flush();
  await tab.ask('provoking', null);
}
