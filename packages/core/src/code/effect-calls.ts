import type { SourceFile } from '../source/files';
import { functionOf } from './scopes';
import { type Call, calleeName, isCall, ownNodesOf, treeOf, walk } from './syntax';

/** An effect as it stands in a file. */
export interface EffectCall {
  file: string;
  line: number;
  /** Some way through it returns a cleanup, or starts something. A run that does neither has left early. */
  mayHold: boolean;
}

export const NAMES_EFFECT = /\buse(Layout|Insertion)?Effect\b/;
const STARTS = /^(set(Timeout|Interval)|addEventListener|requestAnimationFrame|\w+Observer|WebSocket|EventSource)$/;

export function effectCallOf(call: Call, { path }: SourceFile): EffectCall {
  const callback = functionOf(call.arguments[0]);
  const mayHold = (callback ? ownNodesOf(callback) : []).some((node) =>
    node.type === 'ReturnStatement'
      ? functionOf(node.argument ?? undefined)
      : isCall(node) && STARTS.test(calleeName(node)),
  );
  return { file: path, line: call.loc?.start.line ?? 0, mayHold };
}

export async function effectCallsIn(source: SourceFile): Promise<EffectCall[]> {
  const program = NAMES_EFFECT.test(source.text ?? '') ? await treeOf(source) : undefined;
  return [...(program ? walk(program) : [])]
    .filter(isCall)
    .filter((call) => NAMES_EFFECT.test(calleeName(call)))
    .map((call) => effectCallOf(call, source));
}
