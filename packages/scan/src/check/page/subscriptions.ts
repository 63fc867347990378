// An emitter that is made up never calls back by itself. So the scene calls each handler that nothing took off it.

import { isSubscribeName } from '@react-effect-monitor/core/outside';
import { nextTask } from './clock';
import { onNewScene, stage } from './stage';
import {
  isMadeByRun,
  isRealFunction,
  keyOf,
  named,
  observers,
  originOf,
  PER_MOUNT,
  type StandInCall,
} from './stand-ins';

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
  const { name, key } = call.callee;
  // What the component made itself, or keeps in a ref, may go away with it.
  const isOwnEmitter = key.includes(PER_MOUNT) || isMadeByRun(call.callee);
  if (isSubscribeName(name) && !isOwnEmitter) open.push(call);
});

export async function callSubscribers(): Promise<void> {
  const isAborted = ({ result }: StandInCall): boolean => !!result.signals?.some(({ aborted }) => aborted);
  for (const subscription of open.splice(0).filter((one) => !isAborted(one))) {
    try {
      handlersOf(subscription)[0]?.(named('event'), named('detail'));
    } catch (error) {
      reportError(error);
    }
    await nextTask();
  }
}
