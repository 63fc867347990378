// Reads a library's source for the methods of the class that a stack passes through, however that class is written.

import type { Frame } from '../source/frames';
import { chainOf } from './reads';
import { functionOf, keyName } from './scopes';
import {
  ancestorsOf,
  codeOf,
  functionAround,
  isCall,
  isClass,
  isFunction,
  nameOf,
  type Node,
  nodeAt,
  ownNodesOf,
  parentOf,
  walk,
} from './syntax';
import { DESTROYING } from './words';

const MAX_FRAMES = 6;

type Member = [name: string | undefined, value: Node | null | undefined];

function membersOf(holder: Node | null | undefined): Member[] {
  if (holder?.type === 'ClassDeclaration' || holder?.type === 'ClassExpression')
    return holder.body.body.flatMap((one): Member[] =>
      'key' in one && 'computed' in one && !one.static
        ? [[keyName(one.key, !!one.computed), 'value' in one ? one.value : one]]
        : [],
    );
  if (holder?.type === 'ObjectExpression')
    return holder.properties.flatMap((one): Member[] =>
      one.type === 'SpreadElement' ? [] : [[keyName(one.key, one.computed), 'value' in one ? one.value : one]],
    );
  // Babel writes a class's methods as `[{ key: 'name', value: function () {} }]`.
  const fieldOf = (entry: Node | null, name: string): Member[1] => membersOf(entry).find(([key]) => key === name)?.[1];
  return (holder?.type === 'ArrayExpression' ? holder.elements : []).map((entry) => {
    const key = fieldOf(entry, 'key');
    return [key?.type === 'StringLiteral' ? key.value : undefined, fieldOf(entry, 'value')];
  });
}

/** For `Name.prototype.method = …` and `proto.method = …`, what comes before the method. */
const holderIn = (target: Node): string => codeOf(target, Infinity).replace(/\.[\w$]+$/, '');

/** The members of a constructor function, or of the prototype that a function is assigned to. */
function assignedMembers(code: Node): Member[] {
  const parent = parentOf(code);
  const holders = [parent?.type === 'AssignmentExpression' ? holderIn(parent.left) : `${nameOf(code)}.prototype`];
  const scope = functionAround(code) ?? [...ancestorsOf(code)].at(-1);
  const beside = scope ? [...walk(scope, (node) => !isFunction(node))] : [];
  for (const node of beside)
    if (node.type === 'VariableDeclarator' && node.init && codeOf(node.init, Infinity) === holders[0])
      holders.push(codeOf(node.id));
  const assignedTo = (nodes: readonly Node[], names: string[]): Member[] =>
    nodes.flatMap((node): Member[] => {
      if (isCall(node) && node.arguments[0] && codeOf(node.arguments[0]) === nameOf(code))
        return membersOf(node.arguments[1]);
      if (node.type !== 'AssignmentExpression') return [];
      if (names.includes(codeOf(node.left, Infinity))) return membersOf(node.right);
      return names.includes(holderIn(node.left)) ? [[chainOf(node.left).path.at(-1), node.right]] : [];
    });
  return [...assignedTo(beside, holders), ...(isFunction(code) ? assignedTo(ownNodesOf(code), ['this']) : [])];
}

function membersAround(code: Node): Member[] {
  const [parent, above, further] = [...ancestorsOf(code)];
  if (above && isClass(above)) return [...membersOf(above), ...assignedMembers(code)];
  if (parent?.type === 'ObjectExpression') return membersOf(parent);
  if (parent?.type === 'ObjectProperty')
    return further?.type === 'ArrayExpression' ? membersOf(further) : membersOf(above);
  return assignedMembers(code);
}

const isStatic = (code: Node): boolean => 'static' in code && code.static === true;

/** `remove(child)` takes something out of the instance. `remove()` ends it. */
const endsInstance = ([name, value]: Member, wanted: string): boolean => {
  const code = name === wanted ? functionOf(value ?? undefined) : undefined;
  return !!code && (wanted !== 'remove' || code.params.length === 0);
};

/** `frames` are a library's, innermost first. The outermost class on them that has such a method is the instance's. */
export async function destroyMethodOn(frames: Frame[], isFactory: boolean): Promise<string | undefined> {
  for (const frame of frames.toReversed().slice(0, MAX_FRAMES)) {
    const node = await nodeAt(frame);
    const code = node && functionAround(node);
    const members = code ? membersAround(code) : [];
    const method = DESTROYING.find((wanted) => members.some((member) => endsInstance(member, wanted)));
    // What the app called is a method of an object that was there before.
    if (method) return isFactory && frame === frames.at(-1) && code && !isStatic(code) ? undefined : method;
    // A constructor with no such method: what it builds inside is not the app's to destroy.
    if (members.length > 0 && /^new /.test(frame.name ?? '')) return undefined;
  }
  return undefined;
}
