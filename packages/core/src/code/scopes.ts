import type { Identifier } from '@babel/types';
import { remembered } from '../source/remember';
import {
  ancestorsOf,
  bare,
  calleeName,
  functionAround,
  isCall,
  isClass,
  isFunction,
  ownNodesOf,
  parentOf,
  walk,
  type FunctionNode,
  type Node,
} from './syntax';

/** Where a name gets its value. `path` leads from that value to the name, through any destructuring. */
export type Binding = { id: Identifier; path: string[] } & (
  | { kind: 'parameter'; of: FunctionNode; index: number }
  | { kind: 'variable'; init: Node | undefined; constant: boolean }
  | { kind: 'function'; node: FunctionNode }
  | { kind: 'other' }
);

export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

const UNKNOWN_KEY = '\0';

function findIn(
  pattern: Node | null | undefined,
  name: string,
  path: string[] = [],
): { id: Identifier; path: string[] } | undefined {
  switch (pattern?.type) {
    case 'Identifier':
      return pattern.name === name ? { id: pattern, path } : undefined;
    case 'AssignmentPattern':
      return findIn(pattern.left, name, path);
    case 'TSParameterProperty':
      return findIn(pattern.parameter, name, path);
    case 'RestElement':
      return findIn(pattern.argument, name, path);
    case 'ArrayPattern':
      return pattern.elements
        .map((element, index) =>
          findIn(element, name, [...path, element?.type === 'RestElement' ? UNKNOWN_KEY : String(index)]),
        )
        .find(Boolean);
    case 'ObjectPattern':
      return pattern.properties
        .map((entry) =>
          entry.type === 'RestElement'
            ? findIn(entry, name, path)
            : findIn(entry.value, name, [...path, keyName(entry.key, entry.computed) ?? UNKNOWN_KEY]),
        )
        .find(Boolean);
    default:
      return undefined;
  }
}

function isAssigned(name: string, scope: Node | undefined): boolean {
  const targetOf = (node: Node): Node | undefined =>
    node.type === 'AssignmentExpression' ? node.left : node.type === 'UpdateExpression' ? node.argument : undefined;
  const around = scope && (functionAround(scope) ?? scope);
  // A whole file is too much to search for each name.
  return !isFunction(around) || [...walk(around)].some((node) => findIn(targetOf(node), name));
}

function declaredBy(statement: Node | null | undefined, name: string): Binding | undefined {
  if (!statement) return undefined;
  if ('declaration' in statement) return declaredBy(statement.declaration, name);
  if (statement.type === 'VariableDeclaration') {
    for (const { id, init } of statement.declarations) {
      const found = findIn(id, name);
      if (found)
        return {
          ...found,
          kind: 'variable',
          init: init ? bare(init) : undefined,
          constant: statement.kind === 'const' || (!!init && !isAssigned(name, parentOf(statement))),
        };
    }
  }
  const ids =
    statement.type === 'ImportDeclaration'
      ? statement.specifiers.map(({ local }) => local)
      : 'id' in statement
        ? [statement.id]
        : [];
  const found = ids.map((id) => findIn(id, name)).find(Boolean);
  return (
    found && (isFunction(statement) ? { ...found, kind: 'function', node: statement } : { ...found, kind: 'other' })
  );
}

function declaredIn(scope: Node, name: string): Binding | undefined {
  const among = (statements: (Node | null | undefined)[]): Binding | undefined =>
    statements.map((one) => declaredBy(one, name)).find(Boolean);
  if (isFunction(scope)) {
    for (const [index, parameter] of scope.params.entries()) {
      const found = findIn(parameter, name);
      if (found) return { ...found, kind: 'parameter', of: scope, index };
    }
    const hoisted = ownNodesOf(scope).filter((node) => node.type === 'VariableDeclaration' && node.kind === 'var');
    return among(scope.type === 'FunctionExpression' ? [...hoisted, scope] : hoisted);
  }
  switch (scope.type) {
    case 'Program':
    case 'BlockStatement':
      return among(scope.body);
    case 'SwitchStatement':
      return among(scope.cases.flatMap(({ consequent }) => consequent));
    case 'ForStatement':
      return among([scope.init]);
    case 'ForInStatement':
    case 'ForOfStatement':
      return among([scope.left]);
    case 'CatchClause': {
      const found = findIn(scope.param, name);
      return found && { ...found, kind: 'other' };
    }
    default:
      return undefined;
  }
}

/** Undefined for a global. */
export const bindingOf = remembered((identifier: Identifier): Binding | undefined => {
  for (const scope of ancestorsOf(identifier)) {
    const binding = declaredIn(scope, identifier.name);
    if (binding) return binding;
  }
  return undefined;
});

/** Whether a node uses a variable, as opposed to declaring one or naming a property. */
export function isReference(node: Node): node is Identifier {
  const parent = parentOf(node);
  if (node.type !== 'Identifier' || !parent || 'label' in parent) return false;
  const namesProperty = ('property' in parent && parent.property === node) || ('key' in parent && parent.key === node);
  if (namesProperty && !('computed' in parent && parent.computed) && !('value' in parent && parent.value === node))
    return false;
  return bindingOf(node)?.id !== node;
}

/** The function that an expression stands for: itself, one that it names, or the one in a `useCallback`. */
export function functionOf(expression: Node | undefined): FunctionNode | undefined {
  const node = expression && bare(expression);
  if (isFunction(node)) return node;
  if (isCall(node) && calleeName(node) === 'useCallback') return functionOf(node.arguments[0]);
  const binding = node?.type === 'Identifier' ? bindingOf(node) : undefined;
  if (binding?.kind === 'function') return binding.node;
  const init = binding?.kind === 'variable' && binding.path.length === 0 ? binding.init : undefined;
  // Only a name that is declared earlier is followed, so that two which name each other end the search.
  const isLoop =
    init?.type === 'Identifier' &&
    (bindingOf(init)?.id.start ?? 0) >= (binding?.id.start ?? 0) &&
    bindingOf(init)?.kind !== 'function';
  return init && !isLoop ? functionOf(init) : undefined;
}

/** Whether a name is the setter of a `const [value, setValue] = useState()`. */
export function isSetter(node: Node): boolean {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  if (binding?.kind !== 'variable' || binding.path.at(-1) !== '1') return false;
  const { init } = binding;
  const call = init?.type === 'ArrayExpression' ? init.elements[Number(binding.path[0])] : init;
  return (
    isCall(call ?? undefined) &&
    [...walk(call ?? node)].some((inner) => isCall(inner) && /^use(State|Reducer)$/.test(calleeName(inner)))
  );
}

/** Whether a name is a global, an import, or declared at the top of its module. */
export function isOutside(node: Node): boolean {
  if (node.type !== 'Identifier') return false;
  const binding = bindingOf(node);
  return !binding || !functionAround(binding.kind === 'function' ? binding.node : binding.id);
}

export const isImported = (node: Node): boolean =>
  node.type === 'Identifier' && /^Import/.test(parentOf(bindingOf(node)?.id ?? node)?.type ?? '');

/** The name of a class's method or field. */
export const memberNameOf = (node: Node | undefined): string | undefined =>
  node?.type === 'ClassMethod' || node?.type === 'ClassProperty' ? keyName(node.key, node.computed) : undefined;

/** The function that a class has under a name. */
export function methodOf(owner: Node | undefined, name: string | undefined): FunctionNode | undefined {
  const members = owner?.type === 'ClassDeclaration' || owner?.type === 'ClassExpression' ? owner.body.body : [];
  const member = name === undefined ? undefined : members.find((one) => memberNameOf(one) === name);
  return functionOf(member?.type === 'ClassProperty' ? (member.value ?? undefined) : member);
}

/** Like `functionOf`, and also for `this.method`. */
export function codeBehind(expression: Node | undefined): FunctionNode | undefined {
  const isOwnMember = expression?.type === 'MemberExpression' && expression.object.type === 'ThisExpression';
  return isOwnMember
    ? methodOf([...ancestorsOf(expression)].find(isClass), keyName(expression.property, expression.computed))
    : functionOf(expression);
}
