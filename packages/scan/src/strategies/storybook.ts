import { setTimeout as delay } from 'node:timers/promises';
import { firstLine } from '../browser/faults';
import { CannotCheck } from '../errors';
import type { Showing, Story } from '../protocol';
import type { Session } from '../session';
import { awaitReact, load, objectionTo } from '../session/arrive';
import { settle, settleBriefly } from '../session/settle';

const STORY_MS = 30_000;

/** Mounts and unmounts each story twice, in the preview alone. The tab shows Storybook's own page. */
export async function tourStories(session: Session): Promise<void> {
  const { log, containment, options } = session;
  const root = session.tab.page.url();
  const all = (await session.tab.ask('stories')) ?? 'Its page went away.';
  if (typeof all === 'string' || all.length === 0)
    throw new CannotCheck(`Cannot list the stories of this Storybook. ${all.length > 0 ? all : 'It has none.'}`);
  const stories = all.slice(0, options.maxStories);
  log.unvisited = () => all.slice(log.screens.length).map(({ name }) => name);
  containment.stayOnOrigin();

  const isInPreview = (): boolean => session.tab.page.url().includes('/iframe.html');

  async function openPreview({ id }: Story): Promise<void> {
    const { tab } = session;
    await load(tab, new URL(`iframe.html?viewMode=story&id=${encodeURIComponent(id)}`, root));
    const status = await awaitReact(tab);
    const objection = status?.react === 'production' || status?.inertBecause ? objectionTo(status, root) : undefined;
    if (objection) throw new CannotCheck(objection);
    await settle(tab, tab.traffic.navigatedAt());
    log.isWatching ||= status?.hasLoadedReact === true;
  }

  /** Resolves to why it does not show, if so. */
  async function show(story: Story): Promise<string | undefined> {
    if (!isInPreview()) await openPreview(story);
    const { tab } = session;
    const since = Date.now();
    const late = delay<Showing>(
      STORY_MS,
      { failure: `It did not render within ${STORY_MS / 1000} s.` },
      { ref: false },
    );
    const showing = await Promise.race([tab.ask('showStory', story.id), late]);
    await settleBriefly(tab, since);
    if (showing?.playError !== undefined)
      log.leaveOut(
        `The play function of ${story.name} threw (${firstLine(showing.playError.trim())}), so its later steps were not checked.`,
      );
    return showing ? showing.failure : 'The preview was loaded anew meanwhile.';
  }

  async function check(story: Story): Promise<string | undefined> {
    let failure: string | undefined;
    const hasSurvived = await session.attempt(async () => {
      failure = (await show(story)) || (await show(story));
      await session.tab.flush();
    });
    if (failure) await session.leave();
    return failure || (hasSurvived ? undefined : 'It threw or hung.');
  }

  // Storybook's own page is no part of the app.
  await session.emptyTab();
  log.coverage.forgetScripts();
  for (const story of stories) {
    log.visit(story.name);
    // A dev server may load the page anew once it has bundled a story's dependencies.
    const failure = (await check(story)) && (await check(story));
    if (failure) log.failAt(`the story ${story.name}`, `${failure} Open it in a browser to see why.`);
  }
  await session.tab.readSource();
  if (!log.isWatching) log.fail('This Storybook renders no React. Check that its framework is one for React.');
}
