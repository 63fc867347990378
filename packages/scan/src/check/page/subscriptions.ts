// An emitter that is made up never calls back by itself. So the scene calls each handler that nothing took off it.

import { isSubscribeName } from '@react-effect-monitor/core/outside';
import { ORIGIN } from '../protocol';
import { nextTask } from './clock';
import { onNewScene, stage } from './stage';
import { isRealFunction, keyOf, mayBeOwn, named, observers, originOf, type StandInCall } from './stand-ins';

let open: StandInCall[] = [];
onNewScene(() => (open = []));

const handlersOf = ({ args }: StandInCall): ((...args: unknown[]) => unknown)[] =>
  args.map((argument) => (originOf(argument) ? undefined : (Object(argument).next ?? argument))).filter(isRealFunction);

/** In doubt, it may. */
function mayEnd(call: StandInCall, subscription: StandInCall): boolean {
  const { callee, args } = call;
  const isChained = isSubscribeName(callee.name);
  const usesResult = !isChained && `${callee.key} ${keyOf(args)}`.includes(subscription.result.key);
  const [given, own] = [handlersOf(call), handlersOf(subscription)];
  if (usesResult || (!isChained && given.some((handler) => own.includes(handler)))) return true;
  const [[event], [ownEvent]] = [args, subscription.args];
  const isOtherEvent = typeof event === 'string' && typeof ownEvent === 'string' && !ownEvent.includes(event);
  const isRelated = subscription.result.key.includes(callee.root) || keyOf(args).includes(subscription.callee.root);
  return stage.step === 'cleanup' && isRelated && given.length === 0 && !isOtherEvent;
}

observers.called.push((call) => {
  if (stage.step === 'render') return;
  open = open.filter((subscription) => !mayEnd(call, subscription));
  if (isSubscribeName(call.callee.name) && !mayBeOwn(call.callee)) open.push(call);
});

// The monitor tells a subscription by the library's frame below the handler, and its own frames do not count.
const emit = (0, eval)(
  `(handler, ...args) => { handler(...args); }\n//# sourceURL=${ORIGIN}/node_modules/stand-in/emitter.js`,
);

export async function callSubscribers(): Promise<void> {
  const isAborted = ({ result }: StandInCall): boolean => !!result.signals?.some(({ aborted }) => aborted);
  for (const subscription of open.splice(0).filter((one) => !isAborted(one))) {
    try {
      for (const handler of handlersOf(subscription).slice(0, 1)) emit(handler, named('event'), named('detail'));
    } catch (error) {
      reportError(error);
    }
    await nextTask();
  }
}
