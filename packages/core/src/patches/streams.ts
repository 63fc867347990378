import { functionOf } from '../code/scopes';
import { type Call, functionAround, type FunctionNode, parentOf } from '../code/syntax';
import { isPromiseMethod, stateSetBy } from './changes';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import { conditionsOfStart, isDiscarded, onlyCallOf, statementOf } from './effect-code';
import { holderOf, isHandedOn, isPrivate, keepResult } from './handles';

export const stopTracks = (stream: string): string => `${stream}.getTracks().forEach((track) => track.stop())`;

/** Whether the stream goes only to a state, or to a `then` callback that keeps it in the component. */
function staysInComponent(request: Call, effect: FunctionNode): boolean {
  const then = parentOf(parentOf(request) ?? request);
  const [receiver] = isPromiseMethod(then) ? then.arguments : [];
  const [stream] = functionOf(receiver)?.params ?? [];
  return stream ? stream.type === 'Identifier' && !isHandedOn(stream, effect) : !!receiver && !!stateSetBy(receiver);
}

/** The stream may arrive before the cleanup or after it. */
export function stopStream(call: Call, cleanup: Cleanup): void {
  const { editor, effect } = cleanup;
  const awaited = parentOf(call);
  if (functionAround(call) === effect) {
    if (!staysInComponent(call, effect)) inDoubt();
    const { code } = keepResult(call, 'request', undefined, cleanup);
    const handlers = [`(granted) => ${stopTracks('granted')},`, '() => {},'];
    return cleanup.add(editor.statement(`${code}.then(`, ...editor.block('', handlers).slice(1, -1), ')'));
  }
  const holder = awaited?.type === 'AwaitExpression' ? holderOf(awaited) : undefined;
  const start = onlyCallOf(functionAround(call) ?? effect, effect) ?? inDoubt();
  // The new `return` skips the rest, which a caller may wait for, or which may take a spinner down.
  const mayBeMissed =
    !isDiscarded(start) || functionAround(start) !== effect || conditionsOfStart(call, effect).length > 0;
  if (holder?.type !== 'Identifier' || !isPrivate(holder) || mayBeMissed || isHandedOn(holder, effect)) inDoubt();
  const active = cleanup.newName('activeStream');
  cleanup.declare(active, 'MediaStream | undefined');
  const stopAtOnce = [...editor.statement(stopTracks(holder.name)), ...editor.statement('return')];
  editor.after(statementOf(call), [
    ...editor.block(`if (${cleanup.flag()})`, stopAtOnce),
    ...editor.statement(`${active} = ${holder.name}`),
  ]);
  cleanup.add(editor.statement(stopTracks(`${active}?`)));
}
