import type { Owner } from '../../ownership/model';
import { ignoreFlagRepair } from '../../patches';
import type { Frame } from '../../source/frames';
import { calleeName, codeOf, functionAround, isCall, nodeAt, ownNodesOf, parentOf } from '../../source/syntax';
import { namesOfState } from '../../source/value-origins';
import { guardOf, placeOfWrite } from '../stale-update/write-frames';
import { type Cause, type Decide, hookOf, IN_LIBRARY, libraryFix, oneByOne, tag } from '../draft';
import type { Facts } from './watch';

/** A module's load cannot be aborted, and there is no response to get out of order. */
async function onlyLoadsCode(write: Frame | undefined): Promise<boolean> {
  const node = await nodeAt(write);
  const code = node && functionAround(node);
  if (!code) return false;
  const receiver = parentOf(code);
  const chained = isCall(receiver) && calleeName(receiver) === 'then' ? [receiver.callee] : [];
  const awaited = ownNodesOf(code).flatMap((one) => (one.type === 'AwaitExpression' ? one.argument : []));
  const waits = [...chained, ...awaited];
  return waits.length > 0 && waits.every((wait) => /^import ?\(/.test(codeOf(wait)));
}

function fixFor({ kind, request }: Owner): string {
  const where = kind === 'effect' ? 'the cleanup' : 'componentWillUnmount';
  return request
    ? `abort the request with an AbortController in ${where}, or set an ignore flag there and check it before setting state.`
    : `set an ignore flag in ${where}, and check it after each wait, before setting state.`;
}

const IGNORED: Cause = { id: 'ignored', reason: 'React 18 and later ignore the write, so it did no harm.' };
const COMPLAINS: Cause = { id: 'react-complains', reason: 'React before 18 reports such a write as an error.' };
const CODE_ONLY: Cause = { id: 'loaded-code', reason: 'It only waited for import(), which cannot be aborted.' };

const decide: Decide<Facts> = async ({ owner, state, stack: written }, instance, context) => {
  const { stack, formerAt } = await placeOfWrite(written, { state, turn: owner, owner }, context.frames);
  const library = stack[0]?.library;
  const name = state.stack && (await namesOfState(await context.frames.ofHook(state.stack))).value;
  const isUnknown = library || stack[0]?.isUnmapped;
  const isCodeOnly = !isUnknown && !owner.request && (await onlyLoadsCode(stack[0]));
  const cause = isUnknown ? IN_LIBRARY : instance.major >= 18 ? IGNORED : isCodeOnly ? CODE_ONLY : COMPLAINS;
  const hook = await hookOf(owner, context.frames);
  return {
    hook,
    repair: await ignoreFlagRepair(stack[0], hook),
    severity: library ? 'info' : cause === COMPLAINS ? 'warning' : 'hint',
    cause,
    group: guardOf({ owner, turn: owner }),
    at: stack[0],
    formerAt,
    stack,
    library,
    headline: `${tag(instance)} set ${name ? `\`${name}\`` : 'state'} after it unmounted`,
    explanation: `${owner.request?.detail ?? 'The awaited work'} finished late, and nothing told its code to stop.`,
    fix: library ? libraryFix(library) : fixFor(owner),
  };
};

export const createAnalyze = oneByOne(decide);
