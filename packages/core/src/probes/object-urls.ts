import type { Held, Standing } from '../ownership/model';
import type { Probe } from './probe';

const isShown = (url: string): boolean =>
  [...document.querySelectorAll('[src^="blob:"], [href^="blob:"], [style*="blob:"]')].some((element) =>
    ['src', 'href', 'style'].some((name) => element.getAttribute(name)?.includes(url)),
  );

export const objectUrls: Probe = ({ patcher, ledger }) => {
  // A test's stand-in may give the same text each time.
  const alive = new Map<unknown, Held[]>();

  patcher.follow(
    () => globalThis.URL,
    'createObjectURL',
    (holder) =>
      patcher.owned(holder, 'createObjectURL', ({ work, boundary }) => (url) => {
        if (typeof url !== 'string') return;
        const standing = (): Standing => (isShown(url) ? 'used' : 'stays');
        const held = ledger.start(
          work,
          { kind: 'object-url', api: 'createObjectURL', detail: 'createObjectURL', standing },
          boundary,
        );
        alive.set(url, [...(alive.get(url) ?? []), held]);
      }),
  );
  patcher.follow(
    () => globalThis.URL,
    'revokeObjectURL',
    (holder) =>
      patcher.after(holder, 'revokeObjectURL', (_, [url]) => {
        alive.get(url)?.forEach((held) => ledger.release(held));
        alive.delete(url);
      }),
  );
};
