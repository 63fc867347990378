import { guarded } from '../platform/guard';
import type { Resource } from '../ownership/model';
import { workVia } from '../ownership/owners';
import { bodyOf, describeRequest, type Probe } from './probe';
import type { HoldBack } from './provoke';

interface Exchange {
  described: ReturnType<typeof describeRequest>;
  heard: boolean;
  resource?: Resource;
  wait?: ReturnType<HoldBack>;
  /** Events kept from the app while responses are held back. */
  withheld?: Event[];
}

const EVENTS = ['readystatechange', 'progress', 'load', 'error', 'abort', 'timeout', 'loadend'];

export const xhrRequests: Probe = ({ patcher, context, registry, holdBack, closed }) => {
  const exchanges = new WeakMap<object, Exchange>();

  function exchangeOf(xhr: object): Exchange {
    let exchange = exchanges.get(xhr);
    if (!exchange) exchanges.set(xhr, (exchange = { described: describeRequest('GET', undefined), heard: false }));
    return exchange;
  }

  function deliver(xhr: XMLHttpRequest, exchange: Exchange, events: Event[]): void {
    exchange.wait = exchange.withheld = undefined;
    for (const event of events) xhr.dispatchEvent(new (event.constructor as typeof ProgressEvent)(event.type, event));
  }

  function withhold(xhr: XMLHttpRequest, exchange: Exchange, event: Event): void {
    event.stopImmediatePropagation();
    if (exchange.withheld) return void exchange.withheld.push(event);
    const events = (exchange.withheld = [event]);
    const cancelled = (): boolean => exchange.withheld !== events;
    void exchange.wait?.(cancelled).then(() => cancelled() || deliver(xhr, exchange, events));
  }

  const hear = guarded((xhr: XMLHttpRequest, event: Event) => {
    const exchange = exchangeOf(xhr);
    const { resource } = exchange;
    if (!resource) return;
    const done = xhr.readyState === 4;
    if (done && exchange.wait && xhr.status !== 0) return withhold(xhr, exchange, event);
    context.dispatchOf(event).source = workVia(resource, false);
    if (!done && event.type !== 'abort') return;
    if (xhr.status >= 400) resource.lastEvent = 'error';
    registry.release(resource, event.type === 'abort' || xhr.status === 0 ? 'released' : 'fired');
    closed.add(xhr);
  });

  /** Best done as it is made, so that our listeners come before its `onload`. */
  function listenTo(xhr: XMLHttpRequest): void {
    const exchange = exchangeOf(xhr);
    if (exchange.heard) return;
    exchange.heard = true;
    for (const type of EVENTS) patcher.callQuietly(xhr, 'addEventListener', type, (event: Event) => hear(xhr, event));
  }

  function ready({ prototype }: any): void {
    patcher.after(prototype, 'open', (xhr, [method, url]) => {
      const exchange = exchangeOf(xhr);
      if (exchange.resource) registry.release(exchange.resource);
      exchange.resource = exchange.withheld = undefined;
      exchange.described = describeRequest(method, url);
      closed.delete(xhr);
    });
    patcher.owned(prototype, 'send', ({ work, self: xhr, args: [body], boundary }) => () => {
      // A synchronous request is over already.
      if (xhr.readyState === 4) return;
      listenTo(xhr);
      const exchange = exchangeOf(xhr);
      const { detail, request } = exchange.described;
      const sent = { ...request, body: bodyOf(body) };
      exchange.resource = registry.start(work, { kind: 'request', api: 'send', detail, request: sent }, boundary);
      exchange.wait = holdBack(exchange.resource);
    });
    patcher.after(prototype, 'abort', (xhr) => {
      const exchange = exchangeOf(xhr);
      if (exchange.resource) registry.release(exchange.resource);
      if (exchange.withheld) deliver(xhr, exchange, [new ProgressEvent('abort'), new ProgressEvent('loadend')]);
    });
  }

  patcher.constructs('XMLHttpRequest', ready, ({ work }) => work && listenTo);
};
