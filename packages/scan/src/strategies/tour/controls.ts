import type { Control, Survey } from '../../protocol';
import type { Session } from '../../session';
import { race } from '../../session/race';
import { nameOf, routeOf } from '../../session/screens';
import { settle } from '../../session/settle';
import { troubleSince } from '../../session/trouble';
import type { Leads } from './leads';

export interface Workbench {
  session: Session;
  leads: Leads;
  /** The ids of the controls that were tried, which may outlast a screen. */
  tried: Set<string>;
  /** The likenesses of the screen's controls that need no other try. */
  done: Set<string>;
}

/** Why the work on a screen, or behind a control, has ended. `spoiled`: the page crashed or stays inert. */
type End = 'finished' | 'late' | 'moved' | 'spoiled';

const MAX_DEPTH = 3;
const PER_LIKENESS = 2;
const LETTERS = 3;
const ORDER: Control['kind'][] = ['search', 'tab', 'opener'];

/**
 * Tries the tabs, menus, dialogs and search fields of the screen, and those that they reveal. Resolves to false if the
 * deadline came first.
 */
export async function tryControls({ session, leads, tried, done }: Workbench, deadline: number): Promise<boolean> {
  const { tab, log } = session;
  const screen = tab.page.url();
  const look = (behind: string[]): Promise<Survey | undefined> => leads.look(behind, screen);
  let counts = new Map<string, number>();

  async function act(action: 'open' | 'close' | 'dismiss', { id }: Control): Promise<boolean> {
    const since = Date.now();
    const isDone = await tab.ask(action, id);
    if (isDone) await settle(tab, since);
    return isDone === true;
  }

  async function search({ id }: Control, behind: string[]): Promise<void> {
    const letters = [...((await tab.ask('wordFor', id)) ?? '')].slice(0, LETTERS);
    await race(
      tab,
      'typed into a search field',
      letters.map((_, index) => () => tab.ask('type', id, letters.slice(0, index + 1).join(''))),
      true,
    );
    await look(behind);
    const since = Date.now();
    await tab.ask('type', id, '');
    await settle(tab, since);
  }

  /** Twice, so that what it leaves behind piles up. Undefined where it does not open. */
  async function openAndClose(control: Control, behind: string[], before: Survey): Promise<End | undefined> {
    const [since, asked] = [Date.now(), tab.traffic.asked()];
    if (!(await act('open', control))) return undefined;
    const loadsData = tab.traffic.asked() > asked;
    const inside = [...behind, control.likeness];
    if (hasCrashed(control, since, await look(inside), before)) return 'spoiled';
    const end = await work(inside, new Set(before.controls.map(({ id }) => id)));
    if (end === 'spoiled' || !(await act('close', control))) return end;
    if (control.kind === 'tab' && loadsData) {
      await race(tab, 'switched between two tabs', [
        () => tab.ask('open', control.id),
        () => tab.ask('close', control.id),
      ]);
    } else if (await act('open', control)) await act('close', control);
    return end;
  }

  /** Also logs any other trouble that came of opening the control. */
  function hasCrashed(
    control: Control,
    since: number,
    survey: Survey | undefined,
    before: Survey,
    isOpen = true,
  ): boolean {
    const trouble = survey && troubleSince(since, tab, survey, before);
    if (!trouble || !(isOpen || trouble.needsReload)) return false;
    log.failAt(`${control.label ? `"${control.label}"` : 'a control with no name'} at ${nameOf(screen)}`, trouble.text);
    if (trouble.needsReload) done.add(control.likeness);
    return trouble.needsReload;
  }

  /** Whether the page is as fit for the next control as it was for this one. */
  async function restore(control: Control, since: number, behind: string[], before: Survey): Promise<boolean> {
    const survey = await look(behind);
    if (hasCrashed(control, since, survey, before, false)) return false;
    if ((survey?.inert ?? 0) <= before.inert) return true;
    await act('dismiss', control);
    return ((await look(behind))?.inert ?? 0) <= before.inert;
  }

  async function use(control: Control, behind: string[], before: Survey): Promise<End> {
    const since = Date.now();
    tried.add(control.id);
    counts.set(control.likeness, (counts.get(control.likeness) ?? 0) + 1);
    if (control.kind === 'search') await search(control, behind);
    const end = control.kind === 'search' ? 'finished' : await openAndClose(control, behind, before);
    if (!end) return 'finished';
    log.use(control);
    if (end === 'spoiled') return end;
    // What lies behind it is yet to be tried.
    if (end === 'late') tried.delete(control.id);
    else done.add(control.likeness);
    if (await restore(control, since, behind, before)) return end === 'late' ? end : 'finished';
    done.add(control.likeness);
    return 'spoiled';
  }

  async function work(behind: string[], outside: Set<string>): Promise<End> {
    let route: string | undefined;
    for (;;) {
      const survey = await look(behind);
      if (!survey || (route ??= routeOf(survey.url)) !== routeOf(survey.url)) return 'moved';
      const control = survey.controls
        .filter(({ id, likeness }) => !tried.has(id) && !outside.has(id) && (counts.get(likeness) ?? 0) < PER_LIKENESS)
        .sort((one, other) => ORDER.indexOf(one.kind) - ORDER.indexOf(other.kind))[0];
      if (!control || behind.length >= MAX_DEPTH) return 'finished';
      if (Date.now() > deadline) return 'late';
      const end = await use(control, behind, survey);
      if (end !== 'finished') return end;
    }
  }

  for (;;) {
    const doneBefore = done.size;
    counts = new Map([...done].map((likeness) => [likeness, PER_LIKENESS]));
    const end = await work([], new Set());
    // With no control tried, the screen has left by itself.
    if (end === 'finished' || end === 'late' || done.size === doneBefore) return end !== 'late';
    await (end === 'spoiled' ? session.loadAnew(screen) : session.goTo(screen));
  }
}
