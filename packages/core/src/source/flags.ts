import { casesAt, type Literal, literalOf, type NameUse, useOfNamesIn } from './conditions';
import type { Frame } from './frames';
import { bindingOf, isReference, keyName } from './scopes';
import {
  ancestorsOf,
  type Call,
  callAt,
  calleeName,
  classAt,
  functionAround,
  isCall,
  type Node,
  parentOf,
  walk,
} from './syntax';

/** A place that sets a state. `to` is undefined where it may set any value. */
export interface FlagWrite {
  to: Literal | undefined;
  /** It is outside effects and lifecycles, so a person can likely set it off. */
  isByUser: boolean;
}

/** What the app's source says of a state. */
export interface WrittenState {
  name: string;
  /** Undefined where it has no setter of React's own in the app's code: a reducer's, a store's or a library's state. */
  writes: FlagWrite[] | undefined;
  /** The values that it is compared with. */
  cases: Literal[];
  /** Whether its file names this field. */
  mentions(field: string): boolean;
  useOf(name: string): NameUse;
}

const isInEffect = (node: Node): boolean =>
  [...ancestorsOf(node)].some((around) =>
    isCall(around)
      ? /^use\w*Effect$/.test(calleeName(around))
      : around.type === 'ClassMethod' && /^component/.test(keyName(around.key, around.computed) ?? ''),
  );

const writeAt = (node: Node, value: Node | undefined): FlagWrite => ({
  to: literalOf(value),
  isByUser: !isInEffect(node),
});

function isInDependencies(node: Node): boolean {
  const list = parentOf(node);
  const call = list?.type === 'ArrayExpression' ? parentOf(list) : undefined;
  return isCall(call) && /^use[A-Z]/.test(calleeName(call));
}

function usesOf(declared: Node | null | undefined): Node[] {
  const scope = declared && functionAround(declared);
  return [...(scope ? walk(scope) : [])].filter(
    (node) => isReference(node) && bindingOf(node)?.id === declared && !isInDependencies(node),
  );
}

function writeBy(use: Node): FlagWrite {
  const call = parentOf(use);
  return writeAt(use, isCall(call) && call.callee === use ? call.arguments[0] : undefined);
}

const mentionsIn =
  ({ source }: Frame): WrittenState['mentions'] =>
  (field) =>
    /^\w+$/.test(field) && new RegExp(`\\b${field}\\b`).test(source.text ?? '');

/** Past the app's hooks that only return what another gives. */
async function outermostCall([at, ...callers]: Frame[]): Promise<[Frame | undefined, Call | undefined]> {
  const call = await callAt(at);
  const around = call && parentOf(call);
  const isReturned = around?.type === 'ReturnStatement' || around?.type === 'ArrowFunctionExpression';
  return isReturned && callers.length > 0 ? outermostCall(callers) : [at, call];
}

/** `frames` are those of the state's hook. Undefined where the app does not keep what the hook gives. */
export async function stateOfHook(frames: Frame[]): Promise<WrittenState | undefined> {
  const [at, call] = await outermostCall(frames.filter(({ library }) => !library));
  const declarator = call && parentOf(call);
  if (!at || !call || declarator?.type !== 'VariableDeclarator') return undefined;
  const [value, setter] = declarator.id.type === 'ArrayPattern' ? declarator.id.elements : [declarator.id];
  const isOwn = at === frames[0] && calleeName(call) === 'useState' && declarator.id.type === 'ArrayPattern';
  return {
    name: value?.type === 'Identifier' ? value.name : `the state of ${calleeName(call)}()`,
    writes: isOwn ? usesOf(setter).map(writeBy) : undefined,
    cases: usesOf(value).flatMap(casesAt),
    mentions: mentionsIn(at),
    useOf: await useOfNamesIn(at.source),
  };
}

/** The places that set this field of a class's state. `frames` are those of its construction. */
export async function writesInClass(frames: Frame[], field: string): Promise<FlagWrite[] | undefined> {
  const written = await classAt(frames.filter(({ library }) => !library));
  return (
    written &&
    [...walk(written)]
      .filter((node) => isCall(node) && calleeName(node) === 'setState')
      .flatMap((call) => [...walk(call)])
      .flatMap((node) =>
        node.type === 'ObjectProperty' && keyName(node.key, node.computed) === field ? writeAt(node, node.value) : [],
      )
  );
}
