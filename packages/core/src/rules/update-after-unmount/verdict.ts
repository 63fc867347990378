import { namesOfState } from '../../source/value-origins';
import { framesOfWrite } from '../stale-update/write-frames';
import { type Decide, libraryFix, oneByOne, tag } from '../verdict';
import type { Facts } from '.';

const decide: Decide<Facts> = async ({ owner, state, stack: written }, instance, kit) => {
  const stack = await framesOfWrite(written, owner, owner, kit.frames);
  const library = stack[0]?.library;
  const name = state.stack && (await namesOfState(await kit.frames.ofHook(state.stack))).value;
  if (!owner.request) kit.excuseTimers(owner);
  return {
    severity: library ? 'info' : 'warning',
    at: stack[0],
    stack,
    library,
    headline: `${tag(instance)} set ${name ? `\`${name}\`` : 'state'} after it unmounted`,
    cause: `${owner.request?.detail ?? 'The awaited work'} finished late, and nothing told its code to stop.`,
    fix: library
      ? libraryFix(library)
      : `abort the request with an AbortController in ${owner.kind === 'effect' ? 'the cleanup' : 'componentWillUnmount'}, or set an ignore flag there and check it before setting state.`,
  };
};

export const createJudge = oneByOne(decide);
