// Adds the calls of `Helpers` through which the page steers a module's code.

import { HELPERS } from '../protocol';
import type { Edits } from './edits';
import { testsIn } from './guards';
import {
  ancestorsOf,
  bare,
  calleeNameOf,
  codeAround,
  declaredBy,
  endOf,
  isCall,
  isClass,
  isCode,
  isHookName,
  isMember,
  nameOf,
  type Node,
  namesIn,
  nodesIn,
  oncePer,
  parentOf,
  type Source,
  startOf,
} from './tree';
import { isSetByUser, refsWrittenIn, type Unit, unitNameOf } from './units';

const quoted = (value: unknown): string => JSON.stringify(value);

/** Waits, loops, and the syntax that only a module or a compiler knows. */
function instrumentAnywhere(node: Node, edits: Edits): void {
  const [start, end] = [startOf(node), endOf(node)];
  if (node.type === 'AwaitExpression') {
    if (codeAround(node)) edits.wrap(node.argument, ` ${HELPERS}.wait(`, ')');
    else edits.replace(start, start + 'await'.length, '');
  }
  if (node.type === 'MetaProperty' && node.meta.name === 'import') edits.replace(start, end, `${HELPERS}.unknown`);
  if (node.type === 'Import') edits.replace(start, end, `${HELPERS}.unknown`);
  if (node.type === 'Decorator') edits.replace(start, end, '');
  if (node.type === 'WhileStatement' || node.type === 'DoWhileStatement' || node.type === 'ForStatement')
    edits.wrap(node.body, `{${HELPERS}.spend();`, '}');
}

/** Hands the page a function or a class once the code has made it. */
function expose(node: Node, edits: Edits): void {
  const name = unitNameOf(node);
  const call = `${HELPERS}.expose(${startOf(node)}, `;
  const block = parentOf(node);
  if (node.type === 'ClassMethod' || node.type === 'ObjectMethod') return;
  if (!/Declaration$/.test(node.type) || !name) return edits.wrap(node, call, `, ${quoted(name)})`);
  // A function may be declared below the `return` of the one around it.
  const [first] = block?.type === 'BlockStatement' && !isClass(node) ? block.body : [];
  if (first) edits.wrap(first, `${call}${name});`, '');
  else edits.wrap(node, '', `;${call}${name});`);
}

/** By the name of a ref: the tag of the element that it is given to, if that is no component. */
const tagsIn = oncePer(({ node }: Unit) => {
  const tags = new Map<string, string>();
  for (const element of nodesIn(node)) {
    if (element.type !== 'JSXOpeningElement' || !/^[a-z]/.test(nameOf(element.name))) continue;
    const attribute = element.attributes.find((one) => one.type === 'JSXAttribute' && nameOf(one.name) === 'ref');
    for (const ref of attribute ? namesIn(attribute) : []) tags.set(ref, nameOf(element.name));
  }
  return tags;
});

/** The code that stands after a declaration, and fills in what its variables lack. */
function fillersOf(declarator: Node, unit: Unit): string[] {
  if (declarator.type !== 'VariableDeclarator' || !declarator.init || isCode(declarator.init)) return [];
  const [names, hook] = [declaredBy(declarator), calleeNameOf(declarator.init)];
  const state = unit.states.find(({ name }) => names.includes(name));
  if (state) {
    const { name, setter, uses } = state;
    const setBy = isSetByUser(state, unit) ? 'user' : 'effect';
    return uses.length > 0 ? [`${name} = ${HELPERS}.state(${quoted(name)}, ${name}, ${setter}, "${setBy}")`] : [];
  }
  const isForeignHook = isHookName(hook) && !/^use(Memo|Callback)$/.test(hook);
  return names.map((name) => {
    if (hook !== 'useRef')
      return `${name} = ${HELPERS}.value(${quoted(name)}, ${name}, ${quoted(isForeignHook ? hook : '')})`;
    const isAssigned = refsWrittenIn(unit.node).includes(name);
    return `${HELPERS}.ref(${quoted(name)}, ${name}, ${quoted(tagsIn(unit).get(name) ?? '')}, ${isAssigned})`;
  });
}

/** A statement that throws must not keep the hooks below it from being called. */
function tolerate(statement: Node, unit: Unit, edits: Edits): void {
  if (/^(FunctionDeclaration|ClassDeclaration|TS|TypeAlias)/.test(statement.type)) return;
  const start = startOf(statement);
  const isDeclaration = statement.type === 'VariableDeclaration';
  if (isDeclaration) edits.replace(start, start + statement.kind.length, 'var');
  const isConstant = isDeclaration && statement.kind === 'const';
  const fillers = isConstant ? statement.declarations.flatMap((one) => fillersOf(one, unit)) : [];
  const failure = `catch ($error) {${HELPERS}.failed(${start}, $error)}`;
  edits.wrap(statement, `if (${HELPERS}.needs(${start})) {try {`, `} ${failure} ${fillers.join(';')}}`);
}

function instrumentCall(call: Node, unit: Unit, { text }: Source, edits: Edits): void {
  if (!isCall(call)) return;
  const [name, [first, second]] = [calleeNameOf(call), call.arguments];
  if (!first || first.type === 'SpreadElement') return;
  if (unit.effects.includes(call)) return edits.wrap(first, `${HELPERS}.effect(${startOf(call)}, `, ')');
  if (/^use(State|Memo)$/.test(name) && isCode(first)) return edits.wrap(first, `${HELPERS}.safely(`, ')');
  const callee = text.slice(startOf(call.callee), endOf(call.callee));
  const isPlainSetter = /^set[A-Z]/.test(name) && !second && /^[\w$.?]+$/.test(callee);
  const isOwn = unit.states.some(({ setter }) => setter === name) && !isMember(bare(call.callee));
  if (isPlainSetter && !isOwn) edits.wrap(first, `${HELPERS}.writer(${callee}, ${quoted(name)})(`, ')');
}

function instrumentCatch(node: Node, edits: Edits): void {
  const [handler] = isCall(node) && calleeNameOf(node) === 'catch' ? node.arguments : [];
  const body = node.type === 'CatchClause' ? node.body : isCode(handler) ? handler.body : undefined;
  if (body?.type === 'BlockStatement') edits.wrap(body, `{${HELPERS}.caught();`, '}');
}

export function instrument(source: Source, units: Unit[], edits: Edits): void {
  const withEffects = units.filter(({ effects }) => effects.length > 0);
  const ways = withEffects.flatMap(({ node }) => [node, ...ancestorsOf(node).filter(isCode)]);
  const tests = new Map(withEffects.flatMap((unit) => testsIn(unit, source)).map((test) => [test.node, test]));
  const wrapped = new Set<Node>();

  for (const node of new Set(ways)) expose(node, edits);
  for (const node of source.nodes) instrumentAnywhere(node, edits);
  for (const unit of units.toReversed()) {
    for (const statement of unit.statements) tolerate(statement, unit, edits);
    for (const node of nodesIn(unit.node).filter((one) => !wrapped.has(one))) {
      wrapped.add(node);
      instrumentCall(node, unit, source, edits);
      instrumentCatch(node, edits);
    }
  }
  for (const { node, key, isNegated } of tests.values())
    edits.wrap(node, ` ${HELPERS}.test(${quoted(key)}, ${isNegated}, (`, '))');
}
