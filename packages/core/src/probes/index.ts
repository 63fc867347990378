import { connections } from './connections';
import { dispatchEvents } from './dispatch-event';
import { fetchRequests } from './fetch';
import { geolocation } from './geolocation';
import { listeners } from './listeners';
import { microtasks } from './microtasks';
import { observers } from './observers';
import { pageWrites } from './page-writes';
import type { Probe } from './probe';
import { timers } from './timers';
import { xhrRequests } from './xhr';

export const probes: Probe[] = [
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
];
