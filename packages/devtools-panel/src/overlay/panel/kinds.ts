import type { ResourceKind } from '@react-effect-monitor/core';

/** What the panel calls each kind of resource, and the word for one that has not been released. */
const KINDS: Record<ResourceKind, [name: string, state: string]> = {
  interval: ['interval', 'running'],
  timeout: ['timeout', 'pending'],
  'animation-frame': ['animation frame', 'pending'],
  'idle-callback': ['idle callback', 'pending'],
  listener: ['listener', 'attached'],
  observer: ['observer', 'connected'],
  websocket: ['websocket', 'open'],
  'event-source': ['event source', 'open'],
  'broadcast-channel': ['broadcast channel', 'open'],
  worker: ['worker', 'running'],
  geolocation: ['geolocation', 'watching'],
  subscription: ['subscription', 'in place'],
  instance: ['instance', 'not destroyed'],
  'webgl-context': ['WebGL context', 'alive'],
  'media-stream': ['media stream', 'on'],
  sound: ['sound', 'playing'],
  'peer-connection': ['peer connection', 'open'],
  'audio-context': ['audio context', 'open'],
  'object-url': ['object URL', 'in memory'],
  'scroll-lock': ['scroll lock', 'in place'],
  node: ['node', 'on the page'],
  request: ['request', 'in flight'],
};

export const kindName = (kind: ResourceKind): string => KINDS[kind][0];

const TIMERS: ResourceKind[] = ['interval', 'timeout', 'animation-frame', 'idle-callback'];

/** The words by which a filter finds this kind. */
export const kindWords = (kind: ResourceKind): string =>
  `${kind} ${kindName(kind)} ${TIMERS.includes(kind) ? 'timers' : ''}`;

export const kindState = (kind: ResourceKind): string => KINDS[kind][1];
