import { awaits } from './awaits';
import { connections } from './connections';
import { dispatchEvents } from './dispatch-event';
import { fetchRequests } from './fetch';
import { functionText } from './function-text';
import { geolocation } from './geolocation';
import { handlerProperties } from './handler-properties';
import { listeners } from './listeners';
import { mediaStreams } from './media-streams';
import { microtasks } from './microtasks';
import { objectUrls } from './object-urls';
import { observers } from './observers';
import { pageNodes } from './page-nodes';
import { pageWrites } from './page-writes';
import type { Probe } from './probe';
import { scrollLocks } from './scroll-locks';
import { elementSounds, webAudio } from './sounds';
import { timers } from './timers';
import { userActions } from './user-actions';
import { webglContexts } from './webgl';
import { xhrRequests } from './xhr';

export const probes: Probe[] = [
  functionText,
  awaits,
  timers,
  listeners,
  dispatchEvents,
  fetchRequests,
  xhrRequests,
  microtasks,
  connections,
  observers,
  geolocation,
  pageWrites,
  handlerProperties,
  mediaStreams,
  elementSounds,
  webAudio,
  objectUrls,
  scrollLocks,
  pageNodes,
  webglContexts,
  userActions,
];
