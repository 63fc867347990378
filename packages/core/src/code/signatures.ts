// Tells a piece of code from the others in its file by what it is, so that neither its line nor its layout counts.

import type { Position } from '../source/files';
import { remembered } from '../source/remember';
import { chainOf } from './reads';
import {
  ancestorsOf,
  authorOf,
  calleeName,
  callNear,
  functionAround,
  isCall,
  isFunction,
  isHookCall,
  isInside,
  type Node,
  nodeAt,
  ownNodesOf,
  parentOf,
  programOf,
  walk,
} from './syntax';
import { literalOf, valueOf } from './values';

export interface Signature {
  /** The component, hook or other declaration that it is written in. Empty for one that has no name. */
  declaration: string;
  /** A call's callee, and those of its arguments that say what it is for. */
  text: string;
  /** The whole code, without its layout, of all that have this declaration and text. */
  alike: string[];
  /** Which of those it is. */
  index: number;
}

function wordOf(node: Node): unknown {
  if (node.type === 'TemplateElement') return node.value.cooked;
  if (node.type === 'JSXText') return node.value.replace(/\s+/g, '');
  const word = 'name' in node ? node.name : 'value' in node ? node.value : 'operator' in node ? node.operator : '';
  return typeof word === 'object' ? '' : word;
}

const wordsIn = (top: Node): string => [...walk(top)].map(wordOf).filter(String).join(' ');

function declarationOf(node: Node): string {
  const names = [...ancestorsOf(node)].flatMap((around) =>
    'id' in around && around.id?.type === 'Identifier' && !functionAround(around) ? around.id.name : [],
  );
  return authorOf(node) ?? names.at(-1) ?? '';
}

function dependencyOf(node: Node): string {
  const { root, path } = chainOf(node);
  return [wordsIn(root), ...path].join('.');
}

function textOf(node: Node): string {
  if (!isCall(node)) return node.type === 'Identifier' ? node.name : node.type;
  const given = node.arguments.flatMap((argument) => {
    const [value, literal] = [valueOf(argument), literalOf(argument)];
    if (value.type === 'ArrayExpression' && isHookCall(node))
      return [value.elements.flatMap((element) => (element ? dependencyOf(element) : [])).sort()];
    // A fix may change a boolean, such as a listener's `capture`.
    return literal === undefined || typeof literal === 'boolean' ? [] : [[literal]];
  });
  return `${calleeName(node)} ${JSON.stringify(given)}`;
}

/** 0 for code that has no way to end what it starts, which is where faults are. */
function careOf(node: Node): number {
  const around = functionAround(node);
  const isKept = parentOf(node)?.type !== 'ExpressionStatement';
  const returns = around && ownNodesOf(around).some((own) => own.type === 'ReturnStatement' && own.argument);
  return Number(isKept) + Number(!!returns);
}

const kindOf = (node: Node): string => (isCall(node) ? `${calleeName(node)}()` : textOf(node));

const signatureOf = remembered((node: Node): Signature => {
  const [kind, declaration, text] = [kindOf(node), declarationOf(node), textOf(node)];
  // Careless code is counted first, so that a correct call above a faulty one leaves that its place.
  const alike = [...walk(programOf(node))]
    .filter((other) => kindOf(other) === kind && declarationOf(other) === declaration && textOf(other) === text)
    .sort((one, other) => careOf(one) - careOf(other));
  return { declaration, text, alike: alike.map(wordsIn), index: alike.indexOf(node) };
});

/** Of the call at a position, or else of the code there. Undefined where the source cannot be parsed. */
export async function signatureAt(at: Position): Promise<Signature | undefined> {
  const node = await nodeAt(at);
  if (!node) return undefined;
  const call = callNear(isFunction(node) ? (parentOf(node) ?? node) : node, at.line);
  return signatureOf(call && (node.type !== 'Identifier' || isInside(node, call)) ? call : node);
}
