import type { Resource, Standing } from '../ownership/model';
import { builtin, isObject } from '../platform';
import { describeRequest, describeUrl, type Probe } from './probe';

// A click or a chime may ring out after its component has left.
const LONG_SOUND_S = 10;

const standingOfElement = (ref: WeakRef<HTMLMediaElement>) => (): Standing => {
  const element = ref.deref();
  if (!element || element.paused || element.ended || element.error) return 'over';
  if (element.muted || element.volume === 0 || element.srcObject) return 'harmless';
  const isLengthUnknown = !element.loop && Number.isNaN(element.duration);
  if (element.isConnected || isLengthUnknown) return 'used';
  return element.loop || element.duration > LONG_SOUND_S ? 'stays' : 'harmless';
};

/** Audio and video elements. */
export const elementSounds: Probe = ({ patcher, registry }) => {
  const playing = new WeakMap<object, Resource>();
  const prototype = globalThis.HTMLMediaElement?.prototype;

  function end(element: object): void {
    const resource = playing.get(element);
    if (resource) registry.release(resource);
  }

  patcher.owned(prototype, 'play', ({ work, self, boundary }) => () => {
    end(self);
    const detail = describeUrl(self.currentSrc || self.src).replace(/^(data|blob):.*/s, 'a $1 URL') || 'an element';
    playing.set(
      self,
      registry.start(
        work,
        { kind: 'sound', api: 'play', detail, standing: standingOfElement(new WeakRef(self)) },
        boundary,
      ),
    );
  });
  patcher.after(prototype, 'pause', end);

  // It begins to download at once, which matters where a render does it again and again.
  patcher.constructs(
    'Audio',
    () => {},
    ({ work, args: [url], boundary }) => {
      if (work?.owner.kind !== 'render' || !url) return;
      registry.release(
        registry.start(work, { kind: 'request', api: 'Audio', ...describeRequest('GET', url) }, boundary),
        'fired',
      );
    },
  );
};

// A library connects its output once, and a later monitor has to know of that.
const outputs = new WeakMap<object, Set<any>>();

function reachesSpeakers(node: any, visited = new Set<unknown>()): boolean {
  if (node instanceof AudioDestinationNode) return true;
  if (visited.has(node) || node.gain?.value === 0) return false;
  visited.add(node);
  return [...(outputs.get(node) ?? [])].some((next) => reachesSpeakers(next, visited));
}

const standingOfSource = (ref: WeakRef<any>, seconds: number, endsAt: number) => (): Standing => {
  const source = ref.deref();
  const isEndless = source?.loop || seconds === Infinity;
  if (!source || source.context.state === 'closed' || (!isEndless && source.context.currentTime > endsAt))
    return 'over';
  if (!isEndless && seconds <= LONG_SOUND_S) return 'harmless';
  return source.context.state === 'running' && reachesSpeakers(source) ? 'stays' : 'used';
};

/** Web Audio. A source sounds only while a path leads from it to the speakers. */
export const webAudio: Probe = ({ patcher, registry }) => {
  if (builtin || !globalThis.AudioScheduledSourceNode) return;
  const playing = new WeakMap<object, Resource>();

  for (const { prototype } of [AudioScheduledSourceNode, AudioBufferSourceNode]) {
    patcher.owned(prototype, 'start', ({ work, self, args: [when, , length], boundary }) => () => {
      const isOscillator = self instanceof OscillatorNode;
      const seconds = isOscillator ? Infinity : typeof length === 'number' ? length : (self.buffer?.duration ?? 0);
      const isShort = seconds <= LONG_SOUND_S && (!self.loop || typeof length === 'number');
      if (isShort || !(self.context instanceof AudioContext)) return;
      const endsAt = Math.max(typeof when === 'number' ? when : 0, self.context.currentTime) + seconds;
      const standing = standingOfSource(new WeakRef(self), seconds, endsAt);
      const detail = isOscillator ? 'an oscillator' : self.loop ? 'a looping buffer' : 'a buffer';
      playing.set(
        self,
        registry.start(work, { kind: 'sound', api: 'start', detail, standing, release: 'source.stop()' }, boundary),
      );
    });
  }
  patcher.after(AudioScheduledSourceNode.prototype, 'stop', (source) => {
    const resource = playing.get(source);
    if (resource) registry.release(resource);
  });
  patcher.after(AudioNode.prototype, 'connect', (node, [next]) =>
    outputs.set(node, (outputs.get(node) ?? new Set()).add(next)),
  );
  patcher.after(AudioNode.prototype, 'disconnect', (node, [next]) =>
    isObject(next) ? outputs.get(node)?.delete(next) : outputs.delete(node),
  );
};
