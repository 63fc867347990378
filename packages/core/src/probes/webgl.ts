import type { Standing } from '../ownership/model';
import { builtin, microtask } from '../platform';
import { isConnected } from '../values/look';
import type { Probe } from './probe';

const standingOf = (ref: WeakRef<WebGLRenderingContext>) => (): Standing => {
  const gl = ref.deref();
  if (!gl || gl.isContextLost()) return 'over';
  return isConnected(gl.canvas) ? 'used' : 'detached';
};

/** A browser allows about 16 contexts at once, and then takes away the oldest, even one that is in use. */
export const webglContexts: Probe = ({ patcher, registry }) => {
  if (builtin) return;
  const known = new WeakSet<object>();
  patcher.owned(
    globalThis.HTMLCanvasElement?.prototype,
    'getContext',
    ({ work, self: canvas, args: [type], boundary }) =>
      (gl) => {
        if (typeof type !== 'string' || !type.includes('webgl') || !gl?.isContextLost || known.has(gl)) return;
        known.add(gl);
        const start = { api: 'getContext', detail: type, standing: standingOf(new WeakRef(gl)) };
        const resource = registry.start(work, { kind: 'webgl-context', ...start }, boundary);
        // A canvas that never gets onto the page only asks what the browser can do.
        microtask(() => isConnected(canvas) || registry.release(resource));
      },
  );
};
