import type { Effect, EffectSite, Instance, Owner } from '../../ownership/model';
import { type EffectCall, effectCallOf, effectCallsIn, NAMES_EFFECT } from '../../code/effect-calls';
import { loadedAppModules } from '../../source/hot-modules';
import { callAt, classAt } from '../../code/syntax';
import type { RunningEngine } from '../engine';

/** `returned-early`: no run came as far as to start anything. `never-ended`: no run that did was cleaned up. */
export type Progress = 'returned-early' | 'never-ended' | 'tested';

export interface EffectCoverage {
  /** The app's, by where they are written. */
  effects: { file: string; line: number; progress: Progress }[];
  libraryEffects: string[];
  /** The names of the components that have effects of the app's. */
  mounted: string[];
  unmounted: string[];
}

export interface CoverageWatch {
  coverage(): Promise<EffectCoverage>;
  /** Grows whenever an effect runs or starts something for the first time. It reads no source. */
  seen(): string[];
  effectsIn(scripts: string[]): Promise<EffectCall[]>;
}

/** What the runs of one site have done. To hold is to return a cleanup or to start something. */
interface Tally {
  hasEnded: boolean;
  hasHeld: boolean;
  hasEndedHolding: boolean;
  component: string;
  hasUnmounted: boolean;
  written?: Promise<EffectCall | undefined>;
}

function progressOf({ hasEnded, hasHeld, hasEndedHolding }: Tally, { mayHold }: EffectCall): Progress {
  if (hasHeld) return hasEndedHolding ? 'tested' : 'never-ended';
  return mayHold ? 'returned-early' : hasEnded ? 'tested' : 'never-ended';
}

// With `return () => {}` in the effect, a cleanup alone does not show that a run came further than that.
const EMPTY_CLEANUP = /\breturn (\(\) ?=>|function ?\(\)) ?\{\s*\}/;

const holds = ({ hasCleanup, started, effect }: Owner): boolean =>
  started > 0 || (hasCleanup && !EMPTY_CLEANUP.test(effect?.site.code.text ?? ''));

// A linked copy of the monitor lies outside node_modules, where it would pass for the app's code.
const OWN_SOURCE = /useEffect\(holdMonitor\b/;

/** Tells a site from the others, also from one document to the next. */
const keyOf = ({ code }: EffectSite, { component }: Tally): string => `${component} ${code.text.length}`;

export function watchCoverage(engine: RunningEngine): CoverageWatch {
  const tallies = new Map<EffectSite, Tally>();
  // The instances of a class may each have a copy of its site.
  const classSites = new WeakMap<object, EffectSite>();

  function tallyOf({ site: own, instance }: Effect): Tally {
    const site = (own.built && classSites.get(own.built)) ?? own;
    if (site.built) classSites.set(site.built, site);
    const tally = tallies.get(site) ?? {
      hasEnded: false,
      hasHeld: false,
      hasEndedHolding: false,
      component: instance.path.name,
      hasUnmounted: false,
    };
    tallies.set(site, tally);
    return tally;
  }

  const ranIn = ({ effects }: Instance): Effect[] => effects.flatMap((effect) => (effect?.runs ? effect : []));

  function noteEnd(effect: Effect, hasHeld: boolean): Tally {
    const tally = tallyOf(effect);
    tally.hasEnded = true;
    tally.hasEndedHolding ||= hasHeld;
    return tally;
  }

  engine.listen({
    ran(run, previous) {
      const { effect } = run;
      if (effect) tallyOf(effect).hasHeld ||= holds(run);
      if (effect && previous) noteEnd(effect, holds(previous));
    },
    started({ owner: { effect } }) {
      if (effect) tallyOf(effect).hasHeld = true;
    },
    unmounted(instance) {
      if (instance.status !== 'unmounted') return;
      for (const effect of ranIn(instance)) noteEnd(effect, tallyOf(effect).hasHeld).hasUnmounted = true;
    },
  });

  /** A script's address does not always tell a library's, as with Turbopack and pnpm. Its source map does. */
  async function locate({ writer, hook, stack, built }: EffectSite): Promise<EffectCall | undefined> {
    if (writer !== 'app' || hook === 'useSyncExternalStore') return undefined;
    const frames = await (await engine.frames()).ofHook(built ?? stack);
    const at = built ? frames.findLast(({ library }) => !library) : frames[0];
    if (!at || at.library) return undefined;
    const [call, written] = built ? [undefined, await classAt([at])] : [await callAt(at)];
    if (call) return effectCallOf(call, at.source);
    return { file: at.source.path, line: written?.loc?.start.line ?? at.line, mayHold: false };
  }

  const writtenAs = (site: EffectSite, tally: Tally): Promise<EffectCall | undefined> =>
    (tally.written ??= locate(site));

  return {
    seen: () =>
      [...tallies].flatMap(([site, tally]) =>
        site.writer === 'app' ? [keyOf(site, tally), ...(tally.hasHeld ? [`${keyOf(site, tally)} held`] : [])] : [],
      ),
    async coverage() {
      engine.mounted().flatMap(ranIn).forEach(tallyOf);
      const all = await Promise.all(
        [...tallies]
          .filter(([, { component }]) => component !== 'EffectMonitor')
          .map(async ([site, tally]) => ({ site, tally, call: await writtenAs(site, tally) })),
      );
      const names = (ofThose: typeof all): string[] => [
        ...new Set(ofThose.flatMap(({ tally, call }) => (call ? tally.component : []))),
      ];
      return {
        effects: all.flatMap(({ tally, call }) =>
          call ? { file: call.file, line: call.line, progress: progressOf(tally, call) } : [],
        ),
        libraryEffects: all.flatMap(({ site, tally, call }) => (call ? [] : keyOf(site, tally))),
        mounted: names(all),
        unmounted: names(all.filter(({ tally }) => tally.hasUnmounted)),
      };
    },
    async effectsIn(scripts) {
      const { appFilesIn } = await engine.frames();
      // They spare us the scripts, which can be tens of megabytes.
      const modules = loadedAppModules(NAMES_EFFECT);
      const files = await Promise.all(
        (modules.length > 0 ? modules : scripts).map((script) => appFilesIn?.(script, NAMES_EFFECT) ?? []),
      );
      const apps = files.flat().filter(({ text = '' }) => !OWN_SOURCE.test(text));
      return (await Promise.all(apps.map(effectCallsIn))).flat();
    },
  };
}
