import React from 'react';
import { guarded } from '../guard';
import type { Instance } from '../ownership/model';
import { builtin, realFetch } from '../platform';
import { createStore, RANK, type Store, type StoreHost } from '../report/store';
import { formatFinding } from '../report/text';
import type { Facts, Suspicion } from '../rules/suspicions';
import { createFrames, type Frame, keyOf } from '../source/frames';
import { onScriptLoaded } from '../source/source-maps';
import type { Stack } from '../source/stack';
import { functionAround, nameOf, nodeAt } from '../source/syntax';
import type { Finding, Location, RuleName } from '../types';
import { asyncEffect } from './async-effect';
import { derivedState } from './derived-state';
import { effectChain } from './effect-chain';
import { effectLoop } from './effect-loop';
import { eventInEffect } from './event-in-effect';
import { everyRender } from './every-render';
import { locationOf, toFinding } from './finding';
import { type Components, createLeakJudge } from './leak';
import { overloadedEffect } from './overloaded-effect';
import { renderSideEffect } from './render-side-effect';
import { staleClosure } from './stale-closure';
import { staleUpdate } from './stale-update';
import { updateAfterUnmount } from './update-after-unmount';
import type { Decide, Verdict, VerdictKit } from './verdict';

export interface JudgeKit extends StoreHost {
  components: Components;
}

export interface Judge {
  store: Store;
  /** `stillWanted` turns false if the findings are reset meanwhile. */
  hear(suspicion: Suspicion, stillWanted: () => boolean): Promise<void>;
  /** Ends a batch, and announces its findings. */
  conclude(review: boolean): void;
  locate(stack: Stack): Promise<Location | undefined>;
  stop(): void;
}

// A leak is judged together with the others from its line. Each of these stands alone.
type Single = Exclude<keyof Facts, 'leak'>;

const DECIDERS: { [R in Single]: Decide<R> } = {
  'stale-update': staleUpdate,
  'update-after-unmount': updateAfterUnmount,
  'every-render': everyRender,
  'effect-loop': effectLoop,
  'render-side-effect': renderSideEffect,
  'async-effect': asyncEffect,
  'stale-closure': staleClosure,
  'derived-state': derivedState,
  'effect-chain': effectChain,
  'event-in-effect': eventInEffect,
  'overloaded-effect': overloadedEffect,
};

export function createJudge({ components, ...host }: JudgeKit): Judge {
  const store = createStore(host);
  const frames = createFrames(realFetch);
  // By file, so that an edit forgets them.
  const overruled = new WeakMap<object, Set<string>>();
  const scripts = new Map<string, string>();
  const placeOf = (rule: RuleName, at: Frame | undefined): string => `${rule} ${at ? keyOf(at) : ''}\n`;
  const keyFor = (rule: RuleName, component: string, { at, resource }: Verdict): string =>
    `${placeOf(rule, at)}${component} ${resource?.kind}`;

  function file(finding: Finding, verdict: Verdict, onDismiss?: () => void): string {
    const { at } = verdict;
    const key = keyFor(finding.rule, finding.component, verdict);
    if (at?.source.script) scripts.set(at.source.path, at.source.script);
    if (!overruled.get(at?.source ?? {})?.has(placeOf(finding.rule, at))) store.put(key, finding, onDismiss);
    return key;
  }

  const leaks = createLeakJudge({
    frames,
    components,
    file,
    withdraw: (gone) => store.withdraw((_, key) => key === gone),
  });

  const kit: VerdictKit = {
    frames,
    hasEffectEvent: 'useEffectEvent' in React,
    excuseTimers: leaks.excuseTimers,
    overrule(rules, at) {
      const places = rules.map((rule) => placeOf(rule, at));
      overruled.set(at.source, new Set([...(overruled.get(at.source) ?? []), ...places]));
      store.withdraw((_, key) => places.some((place) => key.startsWith(place)));
    },
  };

  const decide = <R extends Single>({ rule, facts, instance }: Suspicion<R>): Promise<Verdict | undefined> =>
    DECIDERS[rule](facts, instance, kit);

  /** React has no name for `const Name = memo(() => …)`. */
  async function nameFromSource({ path, effects: [effect] }: Instance): Promise<void> {
    const frame = path.name === 'Anonymous' && effect ? (await frames.ofHook(effect.site.stack)).at(-1) : undefined;
    const node = frame?.library ? undefined : await nodeAt(frame);
    const body = node && functionAround(node);
    path.name = (body && nameOf(body)) ?? path.name;
  }

  // An edit makes the dev server load the script anew. What was found in the old code no longer holds.
  const stopListening = builtin
    ? undefined
    : guarded(onScriptLoaded)((script) =>
        store.dismiss(({ location }) => scripts.get(location?.file ?? '') === script),
      );

  return {
    store,
    async hear(suspicion, stillWanted) {
      await nameFromSource(suspicion.instance);
      if (suspicion.rule === 'leak') return leaks.hear(suspicion.facts);
      const { rule, instance } = suspicion;
      const verdict = await decide(suspicion);
      if (!verdict || !stillWanted() || instance.status === 'forgotten') return;
      const known = store.get(keyFor(rule, verdict.component ?? instance.path.name, verdict));
      // A chain is raised again each time that it turns out to be longer.
      const count = (known?.count ?? 0) + 1;
      const isWorse = !known || RANK[verdict.severity] < RANK[known.severity] || rule === 'effect-chain';
      file(
        isWorse ? toFinding(rule, instance, verdict, rule === 'effect-chain' ? 1 : count) : { ...known, count },
        verdict,
      );
    },
    conclude(review) {
      leaks.conclude(review);
      store.announce(formatFinding);
    },
    async locate(stack) {
      const found = (await frames.of(stack)) ?? (await frames.ofHook(stack));
      const frame = found.find(({ library }) => !library) ?? found[0];
      return frame && locationOf(frame);
    },
    stop: () => stopListening?.(),
  };
}
