import type { Facts } from './watch';
import { isOneShot } from '../../ownership/owners';
import { functionOf } from '../../source/scopes';
import { ancestorsOf, callAt, calleeName, codeOf, isCall } from '../../source/syntax';
import { showValue } from '../../report/mask';
import { oneByOne, placeOf, tag, withArticle, type Decide } from '../draft';
import { inputOf } from '../inputs';
import { isOnlyTested, staleValueOf } from '../old-values/in-source';
import { allReadsOf, callbacksOf, subscriberOf } from './callbacks';
import { mayReadUnlisted } from './unlisted';

const decide: Decide<Facts> = async (facts, instance, context) => {
  const { frames, hasEffectEvent } = context;
  const { caller } = facts;
  if (!(await mayReadUnlisted(facts.effect, facts.deps, frames))) return undefined;
  const place = await placeOf(facts.effect, context);
  const effect = place.library ? undefined : functionOf((await callAt(place.at))?.arguments[0]);
  if (!effect || !place.at) return undefined;
  const resource = 'resource' in caller ? caller.resource : undefined;
  const callbacks =
    'resource' in caller
      ? await callbacksOf(caller.resource, caller.event, (await frames.of(caller.resource.stack)) ?? [], effect)
      : await subscriberOf((await frames.of(caller.write)) ?? [], effect, place.at.source);
  const kind = resource?.kind ?? 'subscription';

  // A timeout fires once, and a branch that it did not take is never taken.
  for await (const [read, origin] of allReadsOf(callbacks, place.stack, !resource || !isOneShot(resource))) {
    const stale = await staleValueOf(origin, facts, place.stack, frames);
    if (!stale || (isOnlyTested(read.node) && !stale.seen === !stale.current)) continue;
    context.explains(['missing-dependency'], place.at);
    const name = `\`${codeOf(read.node)}\``;
    const { setter, seen, current, through } = stale;
    const feedsItself = [...ancestorsOf(read.node)].some((node) => isCall(node) && calleeName(node) === setter);
    const otherWay = hasEffectEvent ? 'read it in a useEffectEvent' : 'read it through a ref';
    const values =
      typeof seen === 'function'
        ? `calls the ${name} of an earlier render${through ? `, which sees an old \`${through}\`` : ''}`
        : `sees ${name} = ${showValue(name, seen)}, and it is now ${showValue(name, current)}`;
    return {
      ...place,
      severity: 'warning',
      cause: { id: 'read-old-value', reason: 'The callback ran after the value had changed, but that may be meant.' },
      harm: 2,
      inputs: inputOf(origin),
      resource: { kind, detail: resource?.detail ?? 'a handler' },
      headline: `${tag(instance)} has ${withArticle(kind)} that reads an old ${name}`,
      explanation: `This ${kind} still ${values}. It is not a dependency of the effect.`,
      fix: feedsItself
        ? `use the updater form, ${setter}((${read.identifier.name}) => …), so that the callback does not read ${name}.`
        : `add ${name} to the dependencies, or ${otherWay} if the effect should not run again.`,
    };
  }
  return undefined;
};

export const createAnalyze = oneByOne(decide, { counts: false });
