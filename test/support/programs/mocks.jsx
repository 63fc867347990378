// Short programs in which a test mocks or spies on the APIs that its components use.

import { Component, useEffect } from 'react';

const noop = () => {};

function listenerOn(targetOf) {
  return {
    start: (callback) => targetOf().addEventListener('ping', callback),
    holder: targetOf,
    method: 'removeEventListener',
    args: (_, callback) => ['ping', callback],
  };
}

const timer = (api, method) => ({
  api,
  standIns: { sameId: () => () => 1 },
  start: (callback) => window[api](callback, 60_000),
  holder: () => window,
  method,
  args: (id) => [id],
});

/** The ways in which tests replace a class. */
function classesWith(methods) {
  const membersOf = (make) => Object.fromEntries(methods.map((name) => [name, make()]));
  const returning = (tools, make) =>
    tools.fn(function () {
      return make();
    });
  return {
    plainClass() {
      class StandIn {}
      Object.assign(
        StandIn.prototype,
        membersOf(() => () => {}),
      );
      return StandIn;
    },
    newObjects: (tools) => returning(tools, () => membersOf(tools.fn)),
    oneObject(tools) {
      const shared = membersOf(tools.fn);
      return returning(tools, () => shared);
    },
  };
}

const observer = (method) => ({
  api: 'ResizeObserver',
  standIns: classesWith(['observe', 'unobserve', 'disconnect']),
  needsStandIn: true,
  start(callback) {
    const made = new ResizeObserver(callback);
    made.observe(document.body);
    return made;
  },
  holder: (made) => made,
  method,
  args: () => [document.body],
});

/** `start` returns a handle. The release is `holder(handle)[method](...args(handle, callback))`. */
const RESOURCES = {
  windowListener: listenerOn(() => window),
  documentListener: listenerOn(() => document),
  bodyListener: listenerOn(() => document.body),
  interval: timer('setInterval', 'clearInterval'),
  timeout: timer('setTimeout', 'clearTimeout'),
  disconnected: observer('disconnect'),
  unobserved: observer('unobserve'),
  socket: {
    api: 'WebSocket',
    standIns: classesWith(['close']),
    needsStandIn: true,
    start: () => new WebSocket('ws://localhost'),
    holder: (made) => made,
    method: 'close',
    args: () => [],
  },
};

function fail() {
  throw new Error('The mock has thrown.');
}

/** Each replaces a method, and returns what records its calls. */
const MOCKS = {
  spy: (holder, method, tools) => tools.spyOn(holder, method),
  silentSpy: (holder, method, tools) => tools.spyOn(holder, method).mockImplementation(noop),
  throwingSpy: (holder, method, tools) => tools.spyOn(holder, method).mockImplementation(fail),
  assigned: (holder, method, tools) => (holder[method] = tools.fn()),
  plainFunction(holder, method) {
    const calls = [];
    holder[method] = (...args) => void calls.push(args);
    return { mock: { calls } };
  },
};

const OWNERS = {
  effect: ({ start }) => useEffect(start, [start]) ?? null,
  lifecycle: class extends Component {
    componentDidMount() {
      this.stop = this.props.start();
    }
    componentWillUnmount() {
      this.stop();
    }
    render() {
      return null;
    }
  },
};

const PROPERTIES = ['onmessage', 'onresize', 'onbeforeunload', 'onerror', 'onpopstate', 'onkeydown'];

export function generate({ below, oneOf }) {
  const resource = oneOf(Object.keys(RESOURCES));
  const { standIns = {}, needsStandIn } = RESOURCES[resource];
  return {
    resource,
    standIn: oneOf([...Object.keys(standIns), ...(needsStandIn ? [] : [undefined])]),
    mock: oneOf([...Object.keys(MOCKS), undefined]),
    isMockedEarly: !needsStandIn && below(2) === 0,
    isMockedWhereDefined: below(2) === 0,
    owner: oneOf(Object.keys(OWNERS)),
    copies: 1 + below(2),
    property: oneOf(PROPERTIES),
    releases: below(5) > 0,
  };
}

const definerOf = (object, key) =>
  Object.hasOwn(object, key) ? object : definerOf(Object.getPrototypeOf(object), key);

function logProperty(holder, key, log) {
  const found = holder[key];
  holder[key] = noop;
  const { get, set, enumerable, configurable } = Object.getOwnPropertyDescriptor(definerOf(holder, key), key);
  log(key, String(found), holder[key] === noop, typeof get, typeof set, enumerable, configurable);
  holder[key] = found;
}

/** Returns the way to release for real what the program has left, once all is as it was. */
export function run(program, { log, root, act, tools }) {
  const { api, standIns, start, holder, method, args } = RESOURCES[program.resource];
  const [started, mocks, undos] = [[], new Map(), []];

  function remember(object, key) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    undos.unshift(() => (descriptor ? Object.defineProperty(object, key, descriptor) : delete object[key]));
  }

  function mockRelease(handle) {
    const object = program.isMockedWhereDefined ? definerOf(holder(handle), method) : holder(handle);
    if (!program.mock || mocks.has(object)) return;
    remember(object, method);
    mocks.set(object, MOCKS[program.mock](object, method, tools));
  }

  const release = ({ handle, callback }) => holder(handle)[method](...args(handle, callback));

  function startOne() {
    const callback = () => log('called');
    const one = { handle: start(callback), callback };
    started.push(one);
    for (const target of [window, document]) logProperty(target, program.property, log);
    return () => {
      try {
        if (program.releases) release(one);
      } catch (error) {
        log(error.message);
      }
    };
  }

  const describe = (value) => (started.some(({ callback }) => callback === value) ? 'the callback' : typeof value);
  const Owner = OWNERS[program.owner];
  if (program.standIn) {
    remember(window, api);
    window[api] = standIns[program.standIn](tools);
  }
  if (program.isMockedEarly) mockRelease();
  act(() => root.render(Array.from({ length: program.copies }, (_, key) => <Owner key={key} start={startOne} />)));
  for (const { handle } of started) mockRelease(handle);
  act(() => root.render(null));
  document.body.dispatchEvent(new Event('ping', { bubbles: true }));
  for (const { mock } of mocks.values()) log('calls', ...mock.calls.map((call) => call.map(describe)));

  tools.restoreAllMocks();
  undos.forEach((undo) => undo());
  return () => program.standIn || started.forEach(release);
}
