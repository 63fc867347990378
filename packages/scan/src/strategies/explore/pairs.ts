import type { Scene, Target } from '../../protocol';

/** Finds two actions that load into the same state. */
export interface Pairs {
  /** For a step that has just loaded into these states: the pair to race next, if there is one that has not been. */
  after(target: Target, states: string[], before: Scene): [Target, Target] | undefined;
}

export function createPairs(isUntried: (name: string) => boolean): Pairs {
  const senders = new Map<string, Set<string>>();
  const raced = new Set<string>();

  function candidatesFor(target: Target, state: string, { targets }: Scene): [Target, Target][] {
    if (target.gesture === 'fill') return [[target, target]];
    const others = targets.filter(({ name }) => name !== target.name);
    // What has not been loaded yet is in no cache.
    const [first, second = target] = others
      .filter(({ family }) => family === target.family)
      .sort((one, other) => Number(isUntried(other.name)) - Number(isUntried(one.name)));
    const rivals = others.filter(({ name, family }) => family !== target.family && senders.get(state)?.has(name));
    return [
      ...rivals.map((rival): [Target, Target] => [rival, target]),
      // One with no sibling may be a "Next" button or a select.
      first ? [first, second] : [target, target],
    ];
  }

  return {
    after(target, states, before) {
      // A field may wait for a pause in the typing before it asks.
      const into = target.gesture === 'fill' ? [...states, ''] : states;
      for (const state of into) senders.set(state, (senders.get(state) ?? new Set<string>()).add(target.name));
      const keyOf = (pair: Target[]): string =>
        pair
          .map(({ family }) => family)
          .sort()
          .join('\n');
      const pair = into
        .flatMap((state) => candidatesFor(target, state, before))
        .find((candidate) => !raced.has(keyOf(candidate)));
      if (pair) raced.add(keyOf(pair));
      return pair;
    },
  };
}
