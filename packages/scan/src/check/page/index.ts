// The script of the sealed page. The order of the first imports matters: the clock and the platform precede the monitor.

import './clock';
import { adaptObservers } from './platform';
import { type Finding, startWatching } from '@react-effect-monitor/core';
import { pageEngine, type RunningEngine } from '@react-effect-monitor/core/outside';
import React from 'react';
import { messageOf } from '../../errors';
import { type CompiledModule, type Guard, type Outcome, type Plan, RUN_EFFECT } from '../protocol';
import { clearTimers } from './clock';
import { createHost, type Host } from './host';
import { copyOf } from './modules';
import { RESPONSE, sent } from './requests';
import { leave, race } from './scenes';
import { newScene, type Stage, stage } from './stage';
import { keyOf, observers, originOf } from './stand-ins';

// With made-up values, the other rules would judge what no app does.
const RULES = ['leak', 'stale-update', 'update-after-unmount', 'reconnect-loop'];
const MAX_RUNS_IN_A_ROW = 30;
const MAX_INPUTS = 40;

function startEngine(): RunningEngine {
  startWatching({ console: false, ignore: [({ rule, library }) => !RULES.includes(rule) || !!library] }, React);
  const started = pageEngine();
  if (!started) throw new Error('react-effect-monitor did not start.');
  return started;
}

const engine = startEngine();
adaptObservers();
engine.breakLoopsAfter(MAX_RUNS_IN_A_ROW);
for (const level of ['error', 'warn', 'log', 'info']) Reflect.set(console, level, () => {});
for (const type of ['error', 'unhandledrejection']) addEventListener(type, (event) => event.preventDefault());

let hasUsedResponse = false;
engine.listen({
  willRun() {
    stage.step = 'set-up';
    stage.runs++;
  },
  ran: () => queueMicrotask(() => (stage.step = 'later')),
  started: ({ kind, detail }) => stage.trace.push(`${kind} ${detail}`),
  wrote({ payload, work }) {
    Object.assign(originOf(payload) ?? {}, { isState: true });
    const isUpdater = typeof payload === 'function' && !originOf(payload);
    stage.trace.push(`set ${isUpdater ? '' : keyOf(payload).replace(/ƒ\w+/g, '')}`);
    hasUsedResponse ||= work.awaited && (isUpdater || keyOf(payload).includes(RESPONSE));
  },
});
observers.called.push(
  ({ callee }) => stage.step !== 'render' && stage.step !== 'cleanup' && stage.trace.push(callee.name),
);

type Played<T> = (T & { failure?: undefined }) | { failure: string };

async function runEffect(plan: Plan, module: CompiledModule): Promise<Outcome> {
  const outcome: Outcome = { leaks: [], races: [], traces: [], unchecked: [] };

  async function play<T>(
    scene: (host: Host, watching: RunningEngine) => Promise<T>,
    settings: Partial<Stage>,
  ): Promise<Played<T>> {
    newScene({ plan, ...settings });
    clearTimers();
    document.documentElement.innerHTML = '<head></head><body></body>';
    [localStorage, sessionStorage].forEach((storage) => storage.clear());
    engine.reset();
    hasUsedResponse = false;
    let host: Host;
    try {
      host = createHost(plan, copyOf(module));
    } catch (error) {
      return { failure: messageOf(error) };
    }
    const result = await scene(host, engine);
    outcome.unchecked.push(...engine.unchecked());
    return stage.errors.length > 0 ? { failure: messageOf(stage.errors[0]) } : { ...result, failure: undefined };
  }

  const isRace = ({ rule }: Finding): boolean => rule === 'stale-update';

  /** If changing all inputs gives a race, each is changed alone, since only some ever change in the app. */
  async function findRaces(settings: Partial<Stage>): Promise<void> {
    const all = await play(race, settings);
    if (all.failure !== undefined) return;
    if (!all.findings.some(isRace)) {
      // A helper may have lost the inputs on their way into the request, as by putting them into a stand-in.
      const hasLostInputs = !all.isArgument && sent.size > 1 && !settings.isShallow;
      return hasLostInputs ? findRaces({ ...settings, isShallow: true }) : undefined;
    }
    // The newer run may have waited for something that the first one began, such as a token.
    const hasOverwritten = all.findings.some((finding) => isRace(finding) && finding.severity === 'error');
    if (!hasOverwritten && !settings.isWarm) await findRaces({ ...settings, isWarm: true });
    const inputs = [...stage.inputs.values()].filter(({ name }) => !plan.unread.includes(name));
    for (const input of inputs.slice(0, MAX_INPUTS)) {
      const one = await play(race, { ...settings, changing: input });
      if (one.failure !== undefined) continue;
      const findings = one.findings.filter(isRace);
      if (findings.length > 0)
        outcome.races.push({ input, isArgument: one.isArgument, hasCaught: stage.hasCaught, findings });
    }
  }

  /** Gives why the path could not be run. Helpers that cannot work with made-up values are made up in turn. */
  async function follow(guards: Guard[]): Promise<string | undefined> {
    const real = await play(leave, { guards });
    const isShallow = real.failure !== undefined || (plan.waits && (!hasUsedResponse || stage.hasCaught));
    const played = real.failure === undefined ? real : await play(leave, { guards, isShallow });
    if (played.failure !== undefined) return played.failure;
    outcome.leaks.push(...played.findings.filter((finding) => !isRace(finding)));
    outcome.hasHandedOn ||= stage.hasHandedOn;
    outcome.traces.push(played.trace);
    if (plan.waits || sent.size > 0) await findRaces({ guards, isShallow });
    return undefined;
  }

  const failures: (string | undefined)[] = [];
  for (const guards of plan.paths) failures.push(await follow(guards));
  return { ...outcome, failure: failures.every((failure) => failure !== undefined) ? failures[0] : undefined };
}

Reflect.set(globalThis, RUN_EFFECT, async (text: string) => {
  const { plan, module, wantsFormerIds } = JSON.parse(text);
  if (wantsFormerIds) engine.wantFormerIds();
  return JSON.stringify(await runEffect(plan, module));
});
