import type { Plan } from '../protocol';
import {
  ancestorsOf,
  bare,
  calleeNameOf,
  codeAround,
  declaredBy,
  isCall,
  isClass,
  isCode,
  isHookName,
  isInside,
  isMember,
  nameOf,
  namesIn,
  type Node,
  nodesIn,
  oncePer,
  parentOf,
  referencesIn,
  type Source,
  targetOf,
} from './tree';

export interface State {
  name: string;
  setter: string;
  /** Each place that names the setter. */
  uses: Node[];
}

/** A component, a hook or a class. Names are looked up without regard to inner scopes. */
export interface Unit {
  node: Node;
  name: string;
  kind: Plan['kind'];
  /** Of a function's body. */
  statements: Node[];
  /** Its effects' calls, or a class's `componentDidMount`. */
  effects: Node[];
  states: State[];
  /** By name: the declarators, functions and members that are written in it. */
  declarations: Map<string, Node>;
}

export const MAY_HAVE_EFFECT = /\buse\w*Effect\s*(<.*>)?\(|\bcomponentDidMount\b|\buse\w*Effect as\b/;

const isEffectName = (name: string): boolean => /^use\w*Effect$/.test(name);

/** Also under another name, as after `import { useEffect as onChange }`. */
function effectNamesIn({ program }: Source): string[] {
  const specifiers = program.body.flatMap((node) => (node.type === 'ImportDeclaration' ? node.specifiers : []));
  return specifiers.flatMap((one) => ('imported' in one && isEffectName(nameOf(one.imported)) ? one.local.name : []));
}

/** A hook such as `useScrollEffect(ref)` has such a name too, but takes no callback. */
function takesCallback(call: Node): boolean {
  if (!isCall(call)) return false;
  return /^use(Layout|Insertion)?Effect$/.test(calleeNameOf(call))
    ? call.arguments.length > 0
    : isCode(call.arguments[0]);
}

export function unitNameOf(node: Node): string {
  const declarator = ancestorsOf(node).find((around) => !isCall(around) && bare(around) === around);
  const declared = declarator?.type === 'VariableDeclarator' ? nameOf(declarator.id) : '';
  return ('id' in node && nameOf(node.id)) || declared;
}

function declarationsIn(unit: Node): Unit['declarations'] {
  const declarations: Unit['declarations'] = new Map();
  for (const node of nodesIn(unit).slice(1)) {
    const isMemberOfClass = node.type === 'ClassMethod' || node.type === 'ClassProperty';
    if (isMemberOfClass) declarations.set(`this.${nameOf(node.key)}`, node);
    if (node.type !== 'VariableDeclarator' && node.type !== 'FunctionDeclaration') continue;
    for (const name of declaredBy(node))
      if (!declarations.has(name) || codeAround(node) === unit) declarations.set(name, node);
  }
  return declarations;
}

function statesIn(unit: Node): State[] {
  return nodesIn(unit).flatMap((node) => {
    const isState = node.type === 'VariableDeclarator' && /^use(State|Reducer)$/.test(calleeNameOf(node.init));
    if (!isState || node.id.type !== 'ArrayPattern') return [];
    const [name = '', setter = ''] = node.id.elements.map(nameOf);
    const uses = referencesIn(unit).filter((use) => nameOf(use) === setter && !isInside(use, node));
    return { name, setter, uses };
  });
}

function unitOf(node: Node, effects: Node[]): Unit {
  const name = unitNameOf(node);
  const body = isCode(node) ? node.body : undefined;
  return {
    node,
    name,
    kind: isClass(node) ? 'class' : isHookName(name) ? 'hook' : 'component',
    statements: body?.type === 'BlockStatement' ? body.body : [],
    effects,
    states: statesIn(node),
    declarations: declarationsIn(node),
  };
}

/** Each function that calls a hook, and each class that has a `componentDidMount`. */
export function unitsIn(source: Source): Unit[] {
  const effectsByUnit = new Map<Node, Node[]>();
  const aliases = effectNamesIn(source);
  for (const node of source.nodes) {
    const name = calleeNameOf(node);
    const isLifecycle =
      (node.type === 'ClassMethod' || node.type === 'ClassProperty') && nameOf(node.key) === 'componentDidMount';
    const isEffect = isLifecycle || ((isEffectName(name) || aliases.includes(name)) && takesCallback(node));
    if (!isEffect && !isHookName(name)) continue;
    const unit = isLifecycle ? ancestorsOf(node).find(isClass) : codeAround(node);
    if (unit) effectsByUnit.set(unit, [...(effectsByUnit.get(unit) ?? []), ...(isEffect ? [node] : [])]);
  }
  return [...effectsByUnit].map(([node, effects]) => unitOf(node, effects));
}

/** The function behind a name of the unit, also in `useCallback` or `debounce`. */
export function codeBehind(name: string, { declarations }: Unit): Node | undefined {
  const node = declarations.get(name);
  if (isCode(node)) return node;
  const value =
    node?.type === 'VariableDeclarator' ? node.init : node?.type === 'ClassProperty' ? node.value : undefined;
  return value ? nodesIn(value).find(isCode) : undefined;
}

/** The effect's own code, and the unit's functions that it names, directly or not. */
export function reachOf(effect: Node, unit: Unit): Node[] {
  const lifecycles = ['this.componentDidUpdate', 'this.componentWillUnmount'].flatMap(
    (name) => codeBehind(name, unit) ?? [],
  );
  const reach = new Set([(isCall(effect) && effect.arguments[0]) || effect, ...lifecycles]);
  for (const code of reach)
    for (const name of namesIn(code)) {
      const named = codeBehind(name, unit);
      if (named && ![...reach].some((known) => isInside(named, known))) reach.add(named);
    }
  return [...reach];
}

/** The refs whose `current` some code assigns. */
export const refsWrittenIn = oncePer((code: Node): string[] =>
  nodesIn(code).flatMap((node) => {
    const target = targetOf(node);
    return isMember(target) && nameOf(target) === 'current' ? nameOf(target.object) : [];
  }),
);

const codeOfEffects = oncePer((unit: Unit) => unit.effects.flatMap((effect) => [effect, ...reachOf(effect, unit)]));

/** Whether something other than an effect can set the state, as a handler or a child does. */
export function isSetByUser({ uses }: State, unit: Unit): boolean {
  const inEffects = codeOfEffects(unit);
  const isDependency = (use: Node): boolean => {
    const list = parentOf(use);
    return list?.type === 'ArrayExpression' && isHookName(calleeNameOf(parentOf(list)));
  };
  return uses.some((use) => !isDependency(use) && !inEffects.some((code) => isInside(use, code)));
}
