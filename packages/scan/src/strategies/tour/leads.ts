import type { Survey } from '../../protocol';
import type { Session } from '../../session';
import { isPathFor, settle } from '../../session/settle';
import type { Lead, Plan } from './plan';

/** Notes the links that the tour sees, and finds them again. */
export interface Leads {
  /** Surveys the page, and notes its links as lying on this screen, behind these controls. */
  look(behind?: string[], on?: string): Promise<Survey | undefined>;
  /** Finds the link again and presses it. If the link has gone, its address is loaded. */
  follow(lead: Lead): Promise<void>;
}

export function createLeads(session: Session, plan: Plan): Leads {
  const { log, isAt, press } = session;

  async function look(behind: string[] = [], on?: string): Promise<Survey | undefined> {
    const survey = await session.tab.ask('survey');
    if (!survey) return undefined;
    plan.add(survey.links, on ?? survey.url, behind);
    for (const name of survey.components.split(',')) log.components.add(name);
    return survey;
  }

  async function findAndPress({ link, on, behind }: Lead): Promise<boolean> {
    if (await press(link.url)) return true;
    await session.goTo(on);
    for (const likeness of behind) {
      const control = (await look())?.controls.find((candidate) => candidate.likeness === likeness);
      const since = Date.now();
      if (control && (await session.tab.ask('open', control.id))) await settle(session.tab, since);
    }
    return press(link.url);
  }

  /** A dev server that compiles a screen may fail the router's request, or load the old screen again. */
  async function wasTurnedBack({ link }: Lead, before: Survey | undefined, since: number): Promise<boolean> {
    if (!before || !isAt(before.url) || isAt(link.url)) return false;
    const statuses = [...session.tab.traffic.statuses(since)];
    const hasFailed = statuses.some(([path, status]) => status >= 500 && isPathFor(path, new URL(link.url)));
    return hasFailed || (await session.tab.ask('health'))?.document !== before.document;
  }

  async function follow(lead: Lead): Promise<void> {
    const [before, since] = [await session.tab.ask('survey'), Date.now()];
    const isFollowed = (await findAndPress(lead)) && !(await wasTurnedBack(lead, before, since));
    if (!isFollowed) await session.loadAnew(lead.link.url);
  }

  return { look, follow };
}
