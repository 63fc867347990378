import type { Resource, Standing, Start } from '../ownership/model';
import { builtin, isObject, microtask } from '../platform';
import { captureStack } from '../stack';
import { itemsOf, peek } from '../values/look';
import type { Call } from './patcher';
import type { Probe } from './probe';
import { isPlainPromise, waitInAppsPlace } from './promises';

const TRACK_GETTERS = ['getTracks', 'getVideoTracks', 'getAudioTracks'];

const deviceOf = (api: string, constraints: unknown): string =>
  api === 'getDisplayMedia' ? 'screen capture' : peek(constraints, 'video') ? 'camera' : 'microphone';

const isShown = (track: MediaStreamTrack): boolean =>
  [...document.querySelectorAll<HTMLMediaElement>('video, audio')].some(
    ({ srcObject }) => srcObject instanceof MediaStream && srcObject.getTracks().includes(track),
  );

// Made out here, so that the closure holds no more than it names.
const standingOf = (refs: WeakRef<MediaStreamTrack>[]) => (): Standing => {
  const live = refs.flatMap((ref) => ref.deref() ?? []).filter(({ readyState }) => readyState === 'live');
  return live.length === 0 ? 'over' : live.some(isShown) ? 'used' : 'stays';
};

/** The camera, the microphone and the screen. */
export const mediaStreams: Probe = ({ patcher, context, registry }) => {
  const standIns = new WeakMap<object, Resource[]>();

  /** A test may count the calls of its stand-in, so its tracks are met only as the app asks for them. */
  function followStandIn(stream: object, resource: Resource): void {
    standIns.set(stream, [...(standIns.get(stream) ?? []), resource]);
    const hearStop = (track: object): void =>
      patcher.after(track, 'stop', () =>
        standIns
          .get(stream)
          ?.splice(0)
          .forEach((one) => registry.release(one)),
      );
    for (const key of TRACK_GETTERS) {
      patcher.after(
        stream,
        key,
        (self, _, tracks) => self === stream && itemsOf(tracks)?.filter(isObject).forEach(hearStop),
      );
    }
  }

  function hold(stream: any, { work, boundary }: Call, start: Start): void {
    if (!builtin && stream instanceof MediaStream) {
      const standing = standingOf(stream.getTracks().map((track) => new WeakRef(track)));
      registry.start(work, { ...start, standing }, boundary);
    } else if (TRACK_GETTERS.some((key) => peek(stream, key)))
      followStandIn(stream, registry.start(work, start, boundary));
  }

  function followStream(promise: Promise<unknown>, call: Call, start: Start): void {
    let isAwaited = false;
    context.whenAwaited(promise, () => {
      isAwaited = true;
      return (stream, failed) => {
        if (!failed) hold(stream, call, start);
        return { ...call.work, awaited: true };
      };
    });
    // A device is on even if nobody takes its stream.
    if (!builtin) microtask(() => isAwaited || waitInAppsPlace(context, promise));
  }

  for (const api of ['getUserMedia', 'getDisplayMedia']) {
    const prepare = (call: Call): ((result: unknown) => unknown) => {
      const start: Start = {
        kind: 'media-stream',
        api,
        detail: deviceOf(api, call.args[0]),
        stack: captureStack(call.boundary),
      };
      return (result) => void (isPlainPromise(result) && followStream(result, call, start));
    };
    patcher.follow(
      () => globalThis.navigator?.mediaDevices,
      api,
      (devices) => patcher.owned(devices, api, prepare),
    );
  }
};
