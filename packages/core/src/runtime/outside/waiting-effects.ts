import type { Effect, Instance } from '../../ownership/model';
import { type AwaitedValue, valuesAwaitedBy } from '../../source/awaited-values';
import type { Literal } from '../../source/conditions';
import type { Frames } from '../../source/frames';
import { functionOf } from '../../source/scopes';
import { callAt } from '../../source/syntax';

/** By an effect's position in its component. */
export type AwaitedByEffects = AwaitedValue[][];

const MAY_START =
  /\breturn (\(|function|[\w$.]+[;(])|\b(set(Timeout|Interval)|addEventListener|requestAnimationFrame|new \w+Observer|async|then)\b/;

/** It could start something, and its latest run has not, as after `if (!isOpen) return`. */
function isWaiting({ site: { writer, code, built }, latest }: Effect): boolean {
  const isIdle = writer === 'app' && !built && !latest?.hasCleanup && !latest?.started;
  return isIdle && (code.maySubscribe || MAY_START.test(code.text));
}

export function awaitedIn({ effects }: Instance, frames: Frames): Promise<AwaitedByEffects> {
  async function awaitedBy(effect: Effect | undefined): Promise<AwaitedValue[]> {
    const [at] = effect && isWaiting(effect) ? await frames.ofHook(effect.site.stack) : [];
    const code = at && !at.library ? functionOf((await callAt(at))?.arguments[0]) : undefined;
    return code ? valuesAwaitedBy(code) : [];
  }
  return Promise.all(Array.from(effects, awaitedBy));
}

export const effectsAwaiting = (awaited: AwaitedByEffects, name: string, to: Literal): number[] =>
  awaited.flatMap((values, position) =>
    values.some((one) => one.name === name && (one.value === to || (one.value === true && to))) ? position : [],
  );
