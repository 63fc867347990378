import type { Owner, Turn } from '../../ownership/model';
import type { Frame, Frames } from '../../source/frames';
import type { Stack } from '../../stack';

/** A setter that is passed straight to `then` has no frame of its own, so the request stands for it. */
export async function framesOfWrite(stack: Stack, turn: Turn, { effect }: Owner, frames: Frames): Promise<Frame[]> {
  const own = (await frames.of(stack)) ?? [];
  if (own.length > 0) return own;
  const sent = (turn.request && (await frames.of(turn.request.stack))) ?? [];
  const outermost = sent.findLast(({ library }) => !library);
  return outermost ? [outermost] : effect ? frames.ofHook(effect.site.stack) : sent;
}
