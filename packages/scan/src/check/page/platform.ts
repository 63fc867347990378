// Made-up servers and devices. They are in place before the monitor starts, which watches them as it would the real ones.

import { request, responseTo } from './requests';
import { onNewScene, spend, stage } from './stage';
import { keyOf, MADE_UP_TEXT, named, type Origin, originOf, signalsIn, targetFor } from './stand-ins';

const originFor = (name: string, ...args: unknown[]): Origin => ({
  key: `${name}(${keyOf(args)})`,
  root: name,
  name,
  signals: signalsIn(args),
});

/** Gives a class the properties such as `onclose`, where the monitor looks for them. */
function addHandlers({ prototype }: { prototype: EventTarget }, types: string[]): void {
  for (const type of types) {
    const handlers = new WeakMap<EventTarget, unknown>();
    Object.defineProperty(prototype, `on${type}`, {
      configurable: true,
      get() {
        return handlers.get(this) ?? null;
      },
      set(handler) {
        const call = (event: Event): unknown => Object(handlers.get(this)).call?.(this, event);
        if (!handlers.has(this)) listen.call(this, type, call);
        handlers.set(this, handler);
      },
    });
  }
}

const { addEventListener: listen } = EventTarget.prototype;

function dispatchLater(target: EventTarget, origin: Origin, happen: () => string[]): void {
  const fields = { code: 1005, wasClean: true };
  void request(origin, () => happen().forEach((type) => target.dispatchEvent(Object.assign(new Event(type), fields))));
}

class WebSocket extends EventTarget {
  static readonly CONNECTING = 0;
  static readonly OPEN = 1;
  static readonly CLOSING = 2;
  static readonly CLOSED = 3;
  readyState = 0;

  constructor(readonly url: unknown) {
    super();
    dispatchLater(this, originFor('open'), () => (this.readyState === 0 && ++this.readyState ? ['open'] : []));
  }

  send(): void {}

  close(): void {
    if (this.readyState >= WebSocket.CLOSING) return;
    this.readyState = WebSocket.CLOSING;
    dispatchLater(this, originFor('close'), () => (++this.readyState, ['close']));
  }
}
Object.assign(WebSocket.prototype, { ...WebSocket });

class EventSource extends EventTarget {
  readyState = 1;
  close(): void {
    this.readyState = 2;
  }
}

class Worker extends EventTarget {
  postMessage(): void {}
  terminate(): void {}
}

for (const type of [WebSocket, EventSource, Worker]) addHandlers(type, ['open', 'message', 'error', 'close']);

function fetch(input: unknown, init: unknown): Promise<unknown> {
  const { body, signal } = Object(init);
  const origin = originFor('fetch', input instanceof Request ? input.url : input, body, signal, input);
  return request(origin, () => responseTo(origin, { ok: true, status: 200 }));
}

const openCamera = (): Promise<MediaStream> =>
  request(originFor('camera'), () => document.createElement('canvas').captureStream());

/** The platform refuses a stand-in where it wants a node or a text of some form. The call then gives a stand-in too. */
export function tolerant<T extends object>(native: T, name: string): T {
  return new Proxy(native, {
    apply(target, self, args) {
      try {
        return Reflect.apply(Object(target), self, args);
      } catch {
        return named(`${name}(${keyOf(args)})`);
      }
    },
    construct(target, args, newTarget) {
      const areOptionsMadeUp = typeof args[0] === 'function' && !originOf(args[0]);
      try {
        return Reflect.construct(Object(target), areOptionsMadeUp ? args.slice(0, 1) : args, newTarget);
      } catch {
        return named(`${name}(${keyOf(args)})`);
      }
    },
  });
}

const REFUSING: [holder: object, keys: string[]][] = [
  [globalThis, ['IntersectionObserver', 'getComputedStyle', 'atob', 'structuredClone', 'postMessage']],
  [Node.prototype, ['appendChild', 'removeChild', 'insertBefore', 'contains']],
  [URL, ['createObjectURL']],
  [Date.prototype, ['toISOString']],
];
for (const [holder, keys] of REFUSING)
  for (const key of keys) Reflect.set(holder, key, tolerant(Reflect.get(holder, key), key));

// An observer that an effect has left behind must not call back in the next scene.
const disconnections: (() => void)[] = [];
onNewScene(() => disconnections.splice(0).forEach((disconnect) => disconnect()));

/** Call it once the monitor has started, so that the monitor is handed a node for a stand-in too. */
export function adaptObservers(): void {
  for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver])
    for (const key of ['observe', 'unobserve'].filter((one) => one in prototype)) {
      const native = Reflect.get(prototype, key);
      Reflect.set(prototype, key, function (this: MutationObserver, target: unknown, options: unknown) {
        const origin = originOf(target);
        disconnections.push(() => this.disconnect());
        native.call(this, origin ? targetFor(origin) : target, originOf(options) ? { childList: true } : options);
      });
    }
}

const { insertAdjacentElement: insert } = Element.prototype;

/** A node that code looks up is there. It stays on the page, unless the component's own markup names it. */
function nodeFor(scope: Document | Element, selector: string): Element {
  const parent = scope instanceof Element ? scope : document.body;
  const known = [...parent.children].find((node) => node.getAttribute('data-selector') === selector);
  if (known) return known;
  const node = document.createElement('div');
  node.setAttribute('data-selector', selector);
  const words = stage.plan?.markup.split(' ') ?? [];
  const isOwn = MADE_UP_TEXT.test(selector) || selector.split(/[^\w-]+/).some((word) => word && words.includes(word));
  if (isOwn) stage.ownNodes.push(node);
  insert.call(parent, 'beforeend', node);
  return node;
}

for (const [prototype, key] of [
  [Document.prototype, 'getElementById'],
  [Document.prototype, 'querySelector'],
  [Element.prototype, 'querySelector'],
] as const) {
  const lookUp = tolerant(Reflect.get(prototype, key), key);
  Reflect.set(prototype, key, function (this: Document | Element, selector: unknown) {
    spend();
    return lookUp.call(this, selector) ?? nodeFor(this, String(selector));
  });
}

Object.assign(globalThis, {
  WebSocket,
  EventSource,
  Worker,
  fetch,
  alert() {},
  confirm: () => true,
  prompt: () => null,
});
Object.assign(globalThis, { open: () => named('window'), print() {}, close() {} });
Object.assign(History.prototype, { back() {}, forward() {}, go() {} });
const { getItem } = Storage.prototype;
// The second try of an effect finds something under each key.
Storage.prototype.getItem = function (key) {
  return getItem.call(this, key) ?? (stage.isShallow ? String(named('stored')) : null);
};
Object.assign(MediaDevices.prototype, { getUserMedia: openCamera, getDisplayMedia: openCamera });
Reflect.get(globalThis, 'navigation')?.addEventListener('navigate', (event: Event) => {
  if (!Object(event).destination.sameDocument) event.preventDefault();
});
