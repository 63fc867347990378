import type { Instance } from '../../ownership/model';
import { type AnalysisContext, type Decide, type Draft, oneByOne, placeOf, tag } from '../draft';
import type { CancelledSave } from './saves';
import type { Overwrite } from './typing';
import type { Facts } from './watch';

const MOMENTS: Record<Overwrite['after'], string> = {
  'needless run': 'the effect ran again, though none of its dependencies had changed in content',
  response: "the effect's response arrived",
  change: 'a dependency changed, and the effect ran again',
};

const FIXES: Record<Overwrite['after'], string> = {
  'needless run':
    'depend on the values inside the object, such as its id, or reset the field with a key instead of an effect.',
  response: 'skip the write once the user has edited the field, or disable the field until the data is there.',
  change: 'leave the field alone while it has the focus, or reset it with a key when another record is shown.',
};

async function inField(
  { type, effect, stack, after }: Overwrite,
  instance: Instance,
  context: AnalysisContext,
): Promise<Draft | undefined> {
  const place = await placeOf(effect, context);
  if (place.library) return undefined;
  if (place.at) context.explains(['derived-state', 'every-render'], place.at);
  const frames = (stack && (await context.frames.of(stack))) ?? [];
  const isSelected = type === 'selected';
  const result = isSelected
    ? 'it selected all the text, so the next key replaces it'
    : 'it put other text in the field';
  return {
    at: place.at,
    stack: frames.length > 0 ? frames : place.stack,
    severity: 'warning',
    cause: { id: type, reason: 'The field had the focus, and the user had done nothing but type.' },
    harm: 3,
    headline: `${tag(instance)} has an effect that ${isSelected ? 'selects' : 'replaces'} what the user is typing`,
    explanation: `While the user was typing, ${MOMENTS[after]}, and ${result}.`,
    fix: isSelected
      ? 'select the text once, when editing begins, in an effect that depends on nothing that changes with the text.'
      : FIXES[after],
    evidence: { steps: ['the user typed in a field', MOMENTS[after], result] },
  };
}

async function inSave(
  { timer, words }: CancelledSave,
  instance: Instance,
  { frames }: AnalysisContext,
): Promise<Draft | undefined> {
  const stack = (await frames.of(timer.chain?.first ?? timer.stack)) ?? [];
  const at = stack.find(({ library }) => !library);
  return (
    at && {
      at,
      stack,
      severity: 'warning',
      cause: {
        id: 'save-cancelled',
        reason: 'The same timeout was seen to save before, and nothing saved in its place.',
      },
      harm: 3,
      resource: { kind: timer.kind, detail: timer.detail },
      headline: `${tag(instance)} cancelled a pending save when it unmounted`,
      explanation: `Its cleanup cleared a timeout (${timer.detail}) that earlier ${words}, so the last edit is lost.`,
      fix: 'keep the pending value in a ref, and save it in the cleanup of an effect with an empty array. With a debounced function, call flush() there instead of cancel().',
      evidence: {
        steps: [
          `an earlier timeout ${words}`,
          'another edit started the timeout again',
          'the component unmounted, and its cleanup cleared the timeout',
          'nothing was saved',
        ],
      },
    }
  );
}

const decide: Decide<Facts> = (facts, instance, context) =>
  facts.type === 'save cancelled' ? inSave(facts, instance, context) : inField(facts, instance, context);

export const createAnalyze = oneByOne(decide);
