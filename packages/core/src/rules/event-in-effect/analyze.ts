import { functionOf, isReference } from '../../source/scopes';
import { callAt, calleeName, codeOf, functionAround, isCall, isInside, type Node, walk } from '../../source/syntax';
import { namesOfState } from '../../source/value-origins';
import { type Decide, oneByOne, placeOf, tag, WORKS_AS_IT_IS } from '../draft';
import type { Facts } from './watch';

/** Whether a function body does nothing unless a test of the flag lets it. */
function isGatedBy(body: Node, flag: string): boolean {
  const [first, ...rest] = body.type === 'BlockStatement' ? body.body : [];
  if (first?.type !== 'IfStatement' || first.alternate) return false;
  if (![...walk(first.test)].some((node) => isReference(node) && node.name === flag)) return false;
  return rest.length === 0 || /^\{? ?return;? ?\}?$/.test(codeOf(first.consequent));
}

const decide: Decide<Facts> = async ({ effect, flag, submits }, instance, context) => {
  const place = await placeOf(effect, context);
  const call = place.library ? undefined : await callAt(place.at);
  const callback = functionOf(call?.arguments[0]);
  const component = call && functionAround(call);
  const { value: name, setter } = flag.stack ? await namesOfState(await context.frames.ofHook(flag.stack)) : {};
  if (!callback || !component || !name || !isGatedBy(callback.body, name)) return undefined;
  // Work on the DOM has to wait for the render.
  if (/\.current\b/.test(codeOf(callback, Infinity))) return undefined;

  const isRendered = [...walk(component)].some(
    (node) => isReference(node) && node.name === name && !isInside(node, call),
  );
  const resetsFlag = [...walk(callback)].some((node) => isCall(node) && calleeName(node) === setter);
  if (isRendered && !resetsFlag && !submits) return undefined;
  return {
    ...place,
    severity: 'hint',
    cause: WORKS_AS_IT_IS,
    headline: `${tag(instance)} has an effect that stands in for an event handler`,
    explanation: `A handler sets \`${name}\`, and the effect acts only because of that.`,
    fix: `move the work into the handler that calls ${setter ?? 'the setter'}, and drop the effect.`,
  };
};

export const createAnalyze = oneByOne(decide);
