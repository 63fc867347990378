import { builtin, inBackground, now, sleep } from '.';

const IDLE_MS = 5000;
const SLICE_MS = 15;

/** Calls `letGo` whenever the returned function has not been called for a few seconds. */
export function whenIdle(letGo: () => void): () => void {
  let usedAt: number | undefined;
  function check(): void {
    const left = (usedAt ?? 0) + IDLE_MS - now();
    if (left > 0) return inBackground(check, left);
    usedAt = undefined;
    letGo();
  }
  return () => {
    if (usedAt === undefined) inBackground(check, IDLE_MS);
    usedAt = now();
  };
}

let sliceBegan = 0;

/** Lets the page draw and answer, if it has not done so for a while. */
export async function yieldToPage(): Promise<void> {
  if (builtin || now() - sliceBegan < SLICE_MS) return;
  await sleep(0);
  sliceBegan = now();
}
