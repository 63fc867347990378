import type { DepsChange } from '../ownership/model';
import type { Frame } from '../source/frames';
import { type Node, walk } from '../source/syntax';
import type { Evidence } from '../types';
import { listOf } from './draft';
import { dependencyNodes, pictureOf } from './every-render/dependencies';
import { inputOf } from './inputs';
import { missingInputs } from './missing-dependency/reads';

export interface ChangedDependencies {
  nodes: Node[];
  /** For a sentence. */
  names: string;
  picture: Evidence['dependencies'];
  inputs: string[];
}

/** Names the dependencies that made an effect run again. `stack` is that of its hook. */
export async function changedDependencies(change: DepsChange, stack: Frame[]): Promise<ChangedDependencies> {
  const all = await dependencyNodes(stack);
  const picture = pictureOf(change, all);
  const nodes = all.flatMap((node, index) => (node && picture[index]?.isUnstable ? node : []));
  const behind = await missingInputs(
    nodes.flatMap((node) => [...walk(node)]),
    [],
    stack,
  );
  return {
    picture,
    nodes,
    inputs: behind.flatMap(({ origin }) => inputOf(origin)),
    names: listOf(picture.filter(({ isUnstable }) => isUnstable).map(({ name }) => `\`${name}\``)),
  };
}
