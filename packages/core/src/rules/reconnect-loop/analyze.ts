import { chainOf } from '../../source/reads';
import { functionOf } from '../../source/scopes';
import { callAt, codeOf, isCall, type Node, walk } from '../../source/syntax';
import { changedDependencies } from '../changed-dependencies';
import { type Decide, oneByOne, placeOf, tag } from '../draft';
import { isInCleanup, receiverOf } from '../endings';
import type { Facts } from './watch';

/** As `socket.connected` is, where the cleanup calls `socket.disconnect()`. */
function isFieldOfConnection(dep: Node, effect: Node): boolean {
  const { root, path } = chainOf(dep);
  const receivers = [...walk(effect)]
    .filter(isCall)
    .filter(isInCleanup)
    .flatMap((call) => receiverOf(call) ?? []);
  return path.length > 0 && receivers.some((receiver) => codeOf(chainOf(receiver).root) === codeOf(root));
}

const decide: Decide<Facts> = async (facts, instance, context) => {
  const { effect, connection, dropped, deps, isOwnState, reconnects } = facts;
  const place = await placeOf(effect, context);
  const code = place.library ? undefined : functionOf((await callAt(place.at))?.arguments[0]);
  if (!code || !dropped.owner.hasCleanup) return undefined;
  const { nodes, names, picture, inputs } = await changedDependencies(deps, place.stack);
  if (!isOwnState && !(nodes.length > 0 && nodes.every((dep) => isFieldOfConnection(dep, code)))) return undefined;
  const steps = [
    `the effect connects to ${connection.detail}`,
    `the connection changes ${names}`,
    'the cleanup closes the connection',
  ];
  return {
    ...place,
    severity: 'error',
    cause: {
      id: 'own-state',
      reason: 'It was seen to drop the connection again and again, for a change that the connection made.',
    },
    harm: 3,
    inputs,
    resource: { kind: connection.kind, detail: connection.detail },
    headline: `${tag(instance)} keeps dropping its connection to ${connection.detail}`,
    explanation: `The effect depends on ${names}, which the connection itself changes. It has closed and reopened the connection ${reconnects} times in a row.`,
    fix: `take ${names} out of the dependencies. Where a handler needs the value, use an updater function or a ref.`,
    evidence: { dependencies: picture, steps },
  };
};

export const createAnalyze = oneByOne(decide);
