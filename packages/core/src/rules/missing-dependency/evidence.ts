import type { Resource } from '../../ownership/model';
import type { Frames } from '../../source/frames';
import { isMember } from '../../source/reads';
import { nodesRunBy } from '../../source/run-by';
import { codeBehind, isReference, memberNameOf } from '../../source/scopes';
import {
  ancestorsOf,
  calleeName,
  codeOf,
  type FunctionNode,
  isCall,
  isFunction,
  isHookCall,
  isInside,
  type Node,
  parentOf,
  walk,
} from '../../source/syntax';
import { namesOfState } from '../../source/value-origins';
import { differencesOf } from '../../values/differences';
import { isOnlyTested } from '../old-values/in-source';
import type { Change } from './changes';
import { isSameValue } from './reads';
import type { Load } from './watch';

/** The effect's callback or `componentDidMount`, and the component, hook or class that has it. */
export interface Written {
  code: FunctionNode;
  scope: Node;
}

const WORD = /[\p{L}\p{N}]/u;

function hasWhole(text: string, part: string): boolean {
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
    const continues = (outer: string | undefined, inner: string | undefined): boolean =>
      WORD.test(outer ?? '') && WORD.test(inner ?? '');
    if (!continues(text[at - 1], part[0]) && !continues(text[at + part.length], part.at(-1))) return true;
  }
  return false;
}

function carries({ request, detail }: Resource, value: string): boolean {
  const url = request?.url ?? detail;
  // The digits of a host are no value of the app's.
  const address = value.includes('//') ? url : url.replace(/^\w+:\/\/[^/]*/, '');
  const inQuery = new URLSearchParams({ value }).toString().slice('value='.length);
  const spellings = [value, inQuery, inQuery.replaceAll('+', '%20'), value.replaceAll(' ', '%20')];
  return spellings.some((spelling) => hasWhole(`${address} ${request?.body ?? ''}`, spelling));
}

const partsOf = (value: unknown): string[] =>
  String(value)
    .split(/[/?&=#]/)
    .filter(Boolean);

function isAwaited(call: Node): boolean {
  const parent = parentOf(call);
  const next = isMember(parent) ? parentOf(parent) : undefined;
  return parent?.type === 'AwaitExpression' || (isCall(next) && calleeName(next) === 'then');
}

/** The calls that a node is an argument of, innermost first. */
function callsGiven(node: Node): Node[] {
  const around = [...ancestorsOf(node)];
  const end = around.findIndex(isFunction);
  return around.slice(0, end).filter((call) => isCall(call) && call.callee !== node && !isInside(node, call.callee));
}

/** What the old value went into: a request that was seen to carry it, or awaited work that it was passed to. */
export function loadedWith({ seen, current, node, inEffect }: Change, { sent }: Load): string | undefined {
  if (isOnlyTested(inEffect)) return undefined;
  const calls = callsGiven(inEffect);
  if (sent.length === 0) {
    const work = calls.find((call) => isAwaited(call) || (isCall(call) && isAsyncHelper(call.callee)));
    return work && `\`${codeOf(work)}\``;
  }
  const olds = differencesOf(seen, current).flatMap(({ before, after }) => {
    // Code may take a part out of it, as an id out of a path.
    const parts = node === inEffect ? [] : partsOf(before).filter((part) => !partsOf(after).includes(part));
    return [String(before), ...parts];
  });
  return sent.find((request) => olds.some((old) => (old ? carries(request, old) : calls.length > 0)))?.detail;
}

const isAsyncHelper = (callee: Node): boolean => codeBehind(callee)?.async === true;

/** The component also starts a state from it, so it is meant to count once. */
export const isInitialValue = ({ node }: Change, { scope }: Written): boolean =>
  [...walk(scope)]
    .filter(isCall)
    .some((call) => calleeName(call) === 'useState' && call.arguments.some((given) => isSameValue(node, given)));

function isInEffect(node: Node): boolean {
  return [node, ...ancestorsOf(node)].some(
    (around) =>
      (isHookCall(around) && /Effect\(/.test(codeOf(around))) ||
      /^(UNSAFE_)?component(DidUpdate|WillReceiveProps)$/.test(memberNameOf(around) ?? ''),
  );
}

/** The functions of the component that something other than this effect may call. */
function otherEntries({ code, scope }: Written): { entry: FunctionNode; from: Node }[] {
  const own = new Set(nodesRunBy(code, scope));
  const isListed = (node: Node): boolean => parentOf(node)?.type === 'ArrayExpression';
  return [...walk(scope)].flatMap((node) => {
    if (own.has(node) || node === code || node === scope || isInside(node, code) || isListed(node)) return [];
    const isInline =
      isFunction(node) && !/^(VariableDeclarator|BlockStatement|ClassProperty)$/.test(parentOf(node)?.type ?? '');
    const parent = parentOf(node);
    const isMemoized = isCall(parent) && calleeName(parent) === 'useCallback';
    const isUse =
      isReference(node) ||
      isMember(node) ||
      (isInline && !isMemoized && (node.type !== 'ClassMethod' || isInEffect(node)));
    const entry = isUse ? codeBehind(node) : undefined;
    return entry && entry !== code ? { entry, from: node } : [];
  });
}

/**
 * Other code loads for the new value. For a prop that has to be an effect. For the component's own state it may be a
 * handler, as in a search form.
 */
export async function isLoadedElsewhere(
  change: Change,
  { states }: Load,
  written: Written,
  frames: Frames,
): Promise<boolean> {
  const names = await Promise.all(
    [...states].map(async ({ stack }) => stack && (await namesOfState(await frames.ofHook(stack))).setter),
  );
  const setters = names.filter(Boolean);
  const [sender] = callsGiven(change.inEffect).filter(isCall);
  const loadsTheSame = (node: Node): boolean =>
    setters.length > 0
      ? setters.includes(codeOf(node))
      : !!sender && isCall(node) && codeOf(node.callee) === codeOf(sender.callee);
  return otherEntries(written).some(({ entry, from }) => {
    if (!change.setter && !isInEffect(from)) return false;
    const nodes = nodesRunBy(entry, written.scope);
    const usesValue = nodes.some((node) => isSameValue(change.inEffect, node) || codeOf(node) === change.setter);
    const mayLoad = nodes.some(
      (node) => isAwaited(node) || (isCall(node) && calleeName(node) === (sender && calleeName(sender))),
    );
    return usesValue && mayLoad && nodes.some(loadsTheSame);
  });
}
