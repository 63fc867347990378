const handlers = new Map();

/** An event bus, as mitt or a socket's client has. No timer and no DOM listener is behind it. */
export const bus = {
  on(type, handler) {
    handlers.set(type, [...(handlers.get(type) ?? []), handler]);
  },
  off(type, handler) {
    const rest = handlers.get(type)?.filter((other) => other !== handler);
    handlers.set(type, rest);
  },
  emit(type, value) {
    handlers.get(type)?.forEach((handler) => handler(value));
  },
};
