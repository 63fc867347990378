import type { DepsChange } from '../ownership/model';
import type { Frame } from '../source/frames';
import { codeOf, type Node } from '../source/syntax';
import type { Evidence } from '../types';
import { preview } from '../values/preview';
import { listOf } from './draft';
import { dependencyNodes } from './every-render/dependencies';

export interface ChangedDependencies {
  nodes: Node[];
  /** For a sentence. */
  names: string;
  picture: Evidence['dependencies'];
}

/** Names the dependencies that made an effect run again. `stack` is that of its hook. */
export async function changedDependencies({ before, after }: DepsChange, stack: Frame[]): Promise<ChangedDependencies> {
  const all = await dependencyNodes(stack);
  const picture = after.map((value, index) => ({
    name: all[index] ? codeOf(all[index]) : `dependency ${index + 1}`,
    before: preview(before[index]),
    after: preview(value),
    isUnstable: !Object.is(value, before[index]),
  }));
  return {
    picture,
    nodes: all.flatMap((node, index) => (node && picture[index]?.isUnstable ? node : [])),
    names: listOf(picture.filter(({ isUnstable }) => isUnstable).map(({ name }) => `\`${name}\``)),
  };
}
