import type { DepsChange } from '../ownership/model';
import type { Frame } from '../source/frames';
import type { Node } from '../source/syntax';
import type { Evidence } from '../types';
import { listOf } from './draft';
import { dependencyNodes, pictureOf } from './every-render/dependencies';

export interface ChangedDependencies {
  nodes: Node[];
  /** For a sentence. */
  names: string;
  picture: Evidence['dependencies'];
}

/** Names the dependencies that made an effect run again. `stack` is that of its hook. */
export async function changedDependencies(change: DepsChange, stack: Frame[]): Promise<ChangedDependencies> {
  const all = await dependencyNodes(stack);
  const picture = pictureOf(change, all);
  return {
    picture,
    nodes: all.flatMap((node, index) => (node && picture[index]?.isUnstable ? node : [])),
    names: listOf(picture.filter(({ isUnstable }) => isUnstable).map(({ name }) => `\`${name}\``)),
  };
}
