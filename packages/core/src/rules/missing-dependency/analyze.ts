import type { Effect } from '../../ownership/model';
import { nodesRunBy } from '../../source/run-by';
import { functionOf, methodOf } from '../../source/scopes';
import { bare, callAt, classAt, codeOf, componentAround, isCall, type Node, walk } from '../../source/syntax';
import { showValue } from '../../report/mask';
import { type AnalysisContext, type Cause, type Decide, type Draft, oneByOne, placeOf, tag } from '../draft';
import { inputOf } from '../inputs';
import { isOnlyTested } from '../old-values/in-source';
import { type Change, changeOf } from './changes';
import { isInitialValue, isLoadedElsewhere, loadedWith, type Written } from './evidence';
import { missingInputs } from './reads';
import type { Facts } from './watch';

type Subject = Written & Pick<Draft, 'at' | 'stack'> & { listed: Node[]; isClass: boolean };

const SHOWS_OLD: Cause = {
  id: 'shows-old-data',
  reason: 'The old value went into a request, and its response is still in the state.',
};
const NOT_RUN: Cause = {
  id: 'not-run-again',
  reason: 'No old data was seen to stay on screen, and the effect may be meant to run once.',
};

async function hookOf(effect: Effect, context: AnalysisContext): Promise<Subject | undefined> {
  const { at, stack, library } = await placeOf(effect, context);
  const [callback, array] = (library ? undefined : await callAt(at))?.arguments ?? [];
  const [code, list] = [functionOf(callback), array && bare(array)];
  const scope = code && componentAround(code);
  if (!scope || list?.type !== 'ArrayExpression' || list.elements.some((dep) => dep?.type === 'SpreadElement'))
    return undefined;
  return { code, scope, at, stack, listed: list.elements.flatMap((dep) => dep ?? []), isClass: false };
}

/** What `componentDidUpdate` reads stands for the dependencies. */
async function classOf(effect: Effect, { frames }: AnalysisContext): Promise<Subject | undefined> {
  const stack = effect.site.built ? await frames.ofHook(effect.site.built) : [];
  const [scope, built] = [await classAt(stack), stack.at(-1)];
  const code = methodOf(scope, 'componentDidMount');
  if (!scope || !code?.loc || !built || built.library) return undefined;
  const updates = ['componentDidUpdate', 'componentWillReceiveProps', 'UNSAFE_componentWillReceiveProps'];
  const isUpdated = updates.some((name) => {
    const update = methodOf(scope, name);
    return update && [...walk(update)].some(isCall);
  });
  const at = { ...built, name: 'componentDidMount', line: code.loc.start.line, column: code.loc.start.column + 1 };
  return isUpdated ? undefined : { code, scope, at, stack: [at], listed: [], isClass: true };
}

function draftOf(
  { at, stack, isClass }: Subject,
  change: Change,
  component: string,
  request: string | undefined,
): Draft {
  const [name, listed] = [`\`${change.name}\``, `\`${codeOf(change.inEffect)}\``];
  const [before, after] = [showValue(name, change.seen), showValue(name, change.current)];
  const code = isClass ? 'componentDidMount' : 'the effect';
  return {
    at,
    stack,
    severity: request ? 'warning' : 'hint',
    cause: request ? SHOWS_OLD : NOT_RUN,
    inputs: inputOf(change.origin),
    harm: request ? 3 : 0,
    headline: request
      ? `${component} still shows what it loaded for an old ${name}`
      : `${component} did not run ${isClass ? code : 'an effect'} again when ${name} changed`,
    explanation: `${name} was ${before} when ${code} ran, and is now ${after}. ${isClass ? 'No componentDidUpdate looks at it.' : 'It is not in the dependency array.'}`,
    fix: isClass
      ? `in componentDidUpdate, compare ${name} with the previous props and do the work again, or give the component a key.`
      : request
        ? `add ${listed} to the dependencies, and ignore the older response in a cleanup.`
        : `add ${listed} to the dependencies, unless only its first value is meant.`,
    evidence: {
      dependencies: [{ name: change.name, before, after, isUnstable: true }],
      steps: request
        ? [
            `${code} loaded ${request}`,
            'the response went into state',
            `${name} changed`,
            'nothing was loaded for the new value',
          ]
        : undefined,
    },
  };
}

const decide: Decide<Facts> = async ({ effect, inputs: inputsNow, load, noteComplete }, instance, context) => {
  const inputs = inputsNow();
  if (!inputs) return undefined;
  const subject = await (effect.site.built ? classOf : hookOf)(effect, context);
  const nodes = subject ? nodesRunBy(subject.code, subject.scope) : [];
  const missing = subject ? await missingInputs(nodes, subject.listed, subject.stack) : [];
  if (!subject || missing.length === 0) return void noteComplete();

  let hinted: Change | undefined;
  for (const input of missing) {
    const change = await changeOf(input, inputs, subject.stack, context.frames);
    const isOwnWrite = nodes.some((node) => isCall(node) && codeOf(node.callee) === change?.setter);
    if (!change || isOwnWrite || (isOnlyTested(change.inEffect) && !change.seen === !change.current)) continue;
    const request = load && !load.isReplaced && !isInitialValue(change, subject) && loadedWith(change, load);
    if (request && !(await isLoadedElsewhere(change, load, subject, context.frames)))
      return draftOf(subject, change, tag(instance), request);
    // What is computed from a changed value may have stayed the same.
    if (change.node === change.inEffect) hinted ??= change;
  }
  return hinted && draftOf(subject, hinted, tag(instance), undefined);
};

export const createAnalyze = oneByOne(decide, { counts: false });
