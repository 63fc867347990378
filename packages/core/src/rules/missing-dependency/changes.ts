import { codeOf, hookKindOf, type Input, lookUpOn } from '../../code';
import { hasIdentity } from '../../platform';
import type { Frame, Frames } from '../../source/frames';
import { type Difference, differencesOf } from '../../values/differences';
import { askBuiltIn } from '../../values/look';
import type { AgedInputs } from '../shared/aged-inputs';
import { type Stale, staleValueOf } from '../shared/stale-values';

/** An input that has changed since the run. */
export interface Change extends Input, Stale {
  name: string;
}

const queryOf = (value: unknown): unknown =>
  hasIdentity(value) ? askBuiltIn(URLSearchParams.prototype, 'toString', value) : undefined;

function inQuery(key: string, { contexts }: AgedInputs, differences: Difference[]): Difference | undefined {
  const queries = [
    ...differences.filter((one) => one.key === 'search'),
    ...contexts.map(({ seen, current }) => ({ before: queryOf(seen), after: queryOf(current) })),
  ];
  const valueIn = (query: unknown): unknown => (typeof query === 'string' ? new URLSearchParams(query).get(key) : null);
  return queries
    .map(({ before, after }) => ({ key, before: valueIn(before), after: valueIn(after) }))
    .find(({ before, after }) => before !== after);
}

/** A router's hook picks its result out of a context. It is not read, so the field of the same name is taken. */
function routeChangeOf(input: Input, inputs: AgedInputs): Change | undefined {
  const { origin, node } = input;
  if (origin.kind !== 'call' || hookKindOf(origin.call) !== 'custom' || origin.path.length > 1) return undefined;
  const differences = inputs.contexts.flatMap(({ seen, current }) => differencesOf(seen, current));
  const lookUp = lookUpOn(node);
  const found = lookUp
    ? inQuery(lookUp.key, inputs, differences)
    : differences.find(({ key }) => key === origin.path[0] && !/^\d+$/.test(key));
  return found && { ...input, name: codeOf(lookUp?.call ?? node), seen: found.before, current: found.after };
}

export async function changeOf(
  input: Input,
  inputs: AgedInputs,
  effectFrames: Frame[],
  frames: Frames,
): Promise<Change | undefined> {
  const stale = await staleValueOf(input.origin, inputs, effectFrames, frames);
  if (typeof stale?.seen === 'function') return undefined;
  const isOpaque = !stale || (lookUpOn(input.node) && queryOf(stale.seen) !== undefined);
  return isOpaque ? routeChangeOf(input, inputs) : { ...input, ...stale, name: codeOf(input.node) };
}
