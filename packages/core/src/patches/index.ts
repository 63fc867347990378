// Writes the fix of a finding as a diff, where it is mechanical. Nothing here changes a file.

import type { SourceFile } from '../source/files';
import type { Frame } from '../source/frames';
import { functionOf } from '../code/scopes';
import { ancestorsOf, callAt, type FunctionNode, isInside, type Node, nodeAt, programOf, walk } from '../code/syntax';
import type { ResourceKind } from '../types';
import { dropPromise } from './async-effect';
import { type Cleanups, createCleanups } from './cleanup';
import { canBePatched, unifiedDiff } from './diff';
import { unlessInDoubt } from './doubt';
import { createEditor, type Editor, isStatement } from './editor';
import { effectAround, effectsIn } from './effect-code';
import { addIgnoreFlag } from './ignore-flag';
import { keepLatestCall } from './latest-call';
import { release, type Started } from './releases';

export { namedRelease, releaseOf as handleOf, type Started } from './releases';
export { stopTracks } from './streams';

/** One change to one effect. */
export interface Repair {
  source: SourceFile;
  effect: FunctionNode;
  /** Repairs with the same subject are one. */
  subject: Node;
  /** The effect was seen to run again sooner than this work takes. */
  isRestless?: boolean;
  apply(cleanups: Cleanups, editor: Editor): void;
}

function repairAt(
  at: Frame | undefined,
  node: Node | undefined,
  make: (effect: FunctionNode) => Pick<Repair, 'subject' | 'isRestless' | 'apply'>,
): Repair | undefined {
  const effect = node && effectAround(node);
  return at && effect && !at.library && canBePatched(at.source)
    ? { source: at.source, effect, ...make(effect) }
    : undefined;
}

export async function startedAt(
  at: Frame | undefined,
  kind: ResourceKind,
  method?: string,
): Promise<Started | undefined> {
  const inner = kind === 'scroll-lock' ? await nodeAt(at) : undefined;
  const statement = inner && [inner, ...ancestorsOf(inner)].find(isStatement);
  const assignment =
    statement?.type === 'ExpressionStatement' &&
    [...walk(statement)].find(({ type }) => type === 'AssignmentExpression');
  const node = assignment || (await callAt(at));
  return node && { kind, node, method };
}

export const releaseRepair = (
  at: Frame | undefined,
  started: Started | undefined,
  isRestless: boolean,
): Repair | undefined =>
  started &&
  repairAt(at, started.node, () => ({
    subject: started.node,
    isRestless,
    apply: (cleanups) => release(started, cleanups.after(started.node)),
  }));

/** For a late write at a frame, by a run of the effect whose hook is at `hook`. */
export async function ignoreFlagRepair(
  at: Frame | undefined,
  hook: Frame | null,
  isRestless = false,
): Promise<Repair | undefined> {
  const [write, effectCall] = [await callAt(at), await callAt(hook ?? undefined)];
  if (!write || !effectCall || at?.source !== hook?.source) return undefined;
  const isInEffect = write === effectCall || isInside(write, effectCall);
  return repairAt(at, functionOf(effectCall.arguments[0]), (effect) => ({
    subject: effect,
    isRestless,
    apply: (cleanups, editor) =>
      isInEffect ? addIgnoreFlag(write, effect, cleanups) : keepLatestCall(write, effect, editor, isRestless),
  }));
}

export const asyncEffectRepair = async (hook: Frame | undefined): Promise<Repair | undefined> =>
  repairAt(hook, (await callAt(hook))?.arguments[0], (effect) => ({
    subject: effect.body,
    apply: (_, editor) => dropPromise(effect, editor),
  }));

/** The repairs must be of one effect. */
export function patchFor(repairs: Repair[], isRestless: boolean): string | undefined {
  const [first] = repairs;
  const inOrder = [...new Map(repairs.map((repair) => [repair.subject, repair])).values()].sort(
    (one, other) => (one.subject.start ?? 0) - (other.subject.start ?? 0),
  );
  return (
    first &&
    unlessInDoubt(() => {
      const editor = createEditor(first.source, first.effect);
      const cleanups = createCleanups(editor, first.effect, isRestless);
      for (const { apply } of inOrder) apply(cleanups, editor);
      cleanups.finish();
      const effects = effectsIn(programOf(first.effect));
      return unifiedDiff(
        first.source,
        editor.result(),
        effects.filter((effect) => effect !== first.effect),
      );
    })
  );
}
