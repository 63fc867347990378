import type { Effect, Instance } from '../../ownership/model';
import { isObject } from '../../platform';
import { type AwaitedValue, type FlagValue, valuesAwaitedBy } from '../../source/awaited-values';
import type { NameUse } from '../../source/conditions';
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

const satisfies = (to: FlagValue, awaited: FlagValue): boolean =>
  awaited === to || (awaited === true && Boolean(to)) || (isObject(awaited) && isObject(to));

export const effectsAwaiting = (awaited: AwaitedByEffects, name: string, to: FlagValue): number[] =>
  awaited.flatMap((values, position) =>
    values.some((one) => one.name === name && satisfies(to, one.value)) ? position : [],
  );

// It can be rendered, put in a URL and asked for any field, where an empty object cannot be rendered.
const ANY_VALUE = 1;

/** For a value that is missing, as after `if (!user) return`: one that takes the effects which wait for it further. */
export function standInsFor(awaited: AwaitedByEffects, name: string, value: unknown, use: NameUse): FlagValue[] {
  // A crash costs a new load of the screen.
  const wanted =
    (value === null || value === undefined) && !use.needsRealValue
      ? awaited.flat().filter((one) => one.name === name)
      : [];
  const fields = wanted.flatMap((one) => (isObject(one.value) ? Object.entries(one.value) : []));
  if (fields.length > 0) return [Object.fromEntries(fields)];
  return wanted.some((one) => one.value === true) ? [ANY_VALUE] : [];
}
