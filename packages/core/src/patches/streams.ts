import { type Call, functionAround, parentOf } from '../source/syntax';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import { isCalledOnce, statementOf } from './effect-code';
import { holderOf, keepResult } from './handles';

export const stopTracks = (stream: string): string => `${stream}.getTracks().forEach((track) => track.stop())`;

/** The stream may arrive before the cleanup or after it. */
export function stopStream(call: Call, cleanup: Cleanup): void {
  const { editor, effect } = cleanup;
  const awaited = parentOf(call);
  if (functionAround(call) === effect) {
    const { code } = keepResult(call, 'request', undefined, cleanup);
    const handlers = [`(granted) => ${stopTracks('granted')},`, '() => {},'];
    return cleanup.add(editor.statement(`${code}.then(`, ...editor.block('', handlers).slice(1, -1), ')'));
  }
  const holder = awaited?.type === 'AwaitExpression' ? holderOf(awaited) : undefined;
  if (holder?.type !== 'Identifier' || !isCalledOnce(call, effect)) inDoubt();
  const active = cleanup.newName('activeStream');
  cleanup.declare(active, 'MediaStream | undefined');
  const stopAtOnce = [...editor.statement(stopTracks(holder.name)), ...editor.statement('return')];
  editor.after(statementOf(call), [
    ...editor.block(`if (${cleanup.flag()})`, stopAtOnce),
    ...editor.statement(`${active} = ${holder.name}`),
  ]);
  cleanup.add(editor.statement(stopTracks(`${active}?`)));
}
