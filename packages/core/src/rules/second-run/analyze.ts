import { kindOf } from '../../ownership/kinds';
import type { Effect, Instance } from '../../ownership/model';
import { functionOf } from '../../source/scopes';
import { callAt, classAt, codeOf, componentAround, type Node } from '../../source/syntax';
import { type AnalysisContext, type Decide, type Draft, oneByOne, placeOf, tag } from '../draft';
import { onceFlagOf, stuckFlagOf } from './flags';
import type { Facts } from './watch';

type Place = Pick<Draft, 'at' | 'stack'>;
type Subject = Place & { code: Node; scope: Node };
type Words = Pick<Draft, 'headline' | 'fix'> & Partial<Draft> & { result: string };

const BROKEN = 'The effect was seen to run a second time, and does not work after that.';

async function subjectOf(effect: Effect, context: AnalysisContext): Promise<Subject | undefined> {
  if (effect.site.built) {
    const stack = await context.frames.ofHook(effect.site.built);
    const [scope, at] = [await classAt(stack), stack.at(-1)];
    return scope && !at?.library ? { code: scope, scope, at, stack } : undefined;
  }
  const { at, stack, library } = await placeOf(effect, context);
  const code = library ? undefined : functionOf((await callAt(at))?.arguments[0]);
  const scope = code && componentAround(code);
  return scope && { code, scope, at, stack };
}

function onStuckFlag({ code, scope, at }: Subject, component: string): Words | undefined {
  const flag = stuckFlagOf(code, scope);
  if (!flag?.node.loc || !at) return undefined;
  const [name, { line, column }] = [codeOf(flag.target), flag.node.loc.start];
  const isClass = code === scope;
  return {
    at: isClass ? { ...at, name: 'componentWillUnmount', line, column: column + 1 } : at,
    headline: `${component} is mounted, but \`${name}\` says that it is not`,
    result: `\`${name}\` stays ${flag.value}, because only the cleanup writes it`,
    fix: `set \`${name} = ${!flag.value}\` ${isClass ? 'in componentDidMount' : 'at the start of the effect'}.`,
  };
}

async function wordsFor(
  facts: Facts,
  subject: Subject,
  instance: Instance,
  { frames }: AnalysisContext,
): Promise<Words | undefined> {
  const component = tag(instance);
  if (facts.type === 'flag-stays') return onStuckFlag(subject, component);
  const { kind, detail } = facts.resource;
  const resource = { kind, detail };
  if (facts.type === 'not-restarted') {
    const guard = onceFlagOf(subject.code);
    const what = kindOf(facts.resource)
      .words(facts.resource)
      .replace(/ (running|pending|open|in flight)$/, '');
    return (
      guard && {
        resource,
        headline: `${component} lost ${what} when its effect ran again`,
        result: `the cleanup has ended it, and \`${codeOf(guard)}\` keeps the second run from starting it`,
        fix: `remove the \`${codeOf(guard)}\` check, or reset it in the cleanup.`,
      }
    );
  }
  const stack = (await frames.of(facts.resource.stack)) ?? [];
  const place = { resource, stack, at: stack.find(({ library }) => !library) ?? subject.at };
  return facts.type === 'aborted-signal'
    ? {
        ...place,
        headline: `${component} sends ${detail} with a signal that is already aborted`,
        result: 'the second run uses the AbortController that the cleanup has aborted',
        fix: 'create the AbortController inside the effect, so that each run has its own.',
      }
    : {
        ...place,
        severity: 'hint',
        harm: 1,
        cause: {
          id: facts.type,
          reason: 'It does no harm if the request only reads, and production runs the effect once for each mount.',
        },
        headline: `${component} sent ${detail} twice`,
        result: 'both runs sent the same request',
        fix: 'if it changes something, send it from the handler that causes it, or give it an idempotency key.',
      };
}

const decide: Decide<Facts> = async (facts, instance, context) => {
  const subject = await subjectOf(facts.effect, context);
  const words = subject && (await wordsFor(facts, subject, instance, context));
  if (!words) return undefined;
  const { result, ...told } = words;
  const replay = `${instance.strict ? 'StrictMode' : 'React'} cleaned the effect up and ran it again`;
  return {
    at: subject.at,
    stack: subject.stack,
    severity: 'warning',
    cause: { id: facts.type, reason: BROKEN },
    harm: 3,
    explanation: `${replay}, as <Activity> and Fast Refresh do too. Now ${result}.`,
    evidence: { steps: ['the effect ran', replay, result] },
    ...told,
  };
};

export const createAnalyze = oneByOne(decide);
