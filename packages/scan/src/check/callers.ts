// Asks the rest of the project whether what the check forced can happen: does a prop change, does a component unmount?

import {
  ancestorsOf,
  type Call,
  calleeNameOf,
  childrenOf,
  codeAround,
  declaredBy,
  isCall,
  isClass,
  isCode,
  isHookName,
  nameOf,
  namesIn,
  type Node,
  nodesIn,
  parameterNameOf,
  parseSource,
  type Source,
} from './compile/tree';
import { isSetByUser, type Unit, unitNameOf, unitsIn } from './compile/units';
import type { Project } from './project';
import { isAppSource } from './project/files';
import { remembered } from './project/resolve';
import type { Input, Plan } from './protocol';

export interface Callers {
  /** Whether some caller gives this prop or argument a value that changes while the unit stays mounted. */
  feedsChange(plan: Plan, input: Input): boolean;
  /** Whether the variable that a hook gives is likely to change while a component stays mounted. */
  givesChange(hook: string, variable: string): boolean;
  /** Whether the unit is only ever rendered at the root, and on no condition. */
  isAppWide(plan: Plan): boolean;
}

/** An element or a call that names a unit. */
interface Use {
  node: Node;
  source: Source;
}

const MAX_DEPTH = 6;
// What no component renders: the code that creates the root, and the outermost files of Next.js, Remix and React Router.
const ROOT_FILE = /(^|\/)(app\/(\[\w+]\/)?layout|pages\/_app|app\/root)\.\w+$/;
const READS_LOCATION = /^use\w*(Params?|Location|Router?|Pathname)$/;
// What more files than these take from one hook belongs to the whole session, such as the user or the language.
const MAX_READERS = 5;
const RENDERS_ROOT = /^(render|hydrate|hydrateRoot)$/;

/** The value of an element's attribute, or of an object's property. */
function entryOf(holder: Node, name: string): Node | undefined {
  for (const entry of childrenOf(holder)) {
    if (entry.type === 'JSXAttribute' && nameOf(entry.name) === name) return entry.value ?? undefined;
    if (entry.type === 'ObjectProperty' && nameOf(entry.key) === name) return entry.value;
  }
  return undefined;
}

function argumentOf(call: Call, input: string, parameters: string[]): Node | undefined {
  if (parameters.includes(input)) return call.arguments[parameters.indexOf(input)];
  const options = call.arguments[parameters.indexOf('')];
  return options?.type === 'ObjectExpression' ? entryOf(options, input) : options;
}

export function createCallers(project: Project): Callers {
  const sourceAt = remembered((path) =>
    project.compiled(path) instanceof Error ? undefined : parseSource(path, project.textOf(path)),
  );
  const unitsAt = remembered((path) => [sourceAt(path) ?? []].flat().flatMap(unitsIn));
  const files = project.files.filter((path) => isAppSource(path));

  const usesOf = remembered((name): Use[] => {
    const start = isHookName(name) ? name : `<${name}`;
    const sources = files.flatMap((path) => (project.textOf(path).includes(start) && sourceAt(path)) || []);
    const isUse = (node: Node): boolean =>
      node.type === 'JSXOpeningElement' ? nameOf(node.name) === name : calleeNameOf(node) === name;
    return sources.flatMap((source) => source.nodes.filter(isUse).map((node) => ({ node, source })));
  });

  /** The outermost component, hook or class around a node. */
  const ownerOf = (node: Node): Node | undefined =>
    ancestorsOf(node).findLast(
      (around) => (isCode(around) || isClass(around)) && /^([A-Z]|use)/.test(unitNameOf(around)),
    );

  const readersOf = remembered((key) => {
    const [hook = '', variable = ''] = key.replaceAll('$', '\\$').split(' ');
    const declaration = new RegExp(`\\b${variable}\\b[^;=()]*=\\s*(\\w+\\.)?${hook}\\b`);
    return files.filter((path) => project.textOf(path).includes(hook) && declaration.test(project.textOf(path))).length;
  });
  const givesChange: Callers['givesChange'] = (hook, variable) =>
    READS_LOCATION.test(hook) || readersOf(`${hook} ${variable}`) <= MAX_READERS;

  function mayChange(value: Node, use: Use, depth: number): boolean {
    const owner = ownerOf(use.node);
    if (!owner || depth > MAX_DEPTH || isCode(value)) return false;
    const unit: Unit | undefined = unitsAt(use.source.path).find(({ node }) => node === owner);
    const members = nodesIn(value).flatMap((node) =>
      'object' in node && nameOf(node.object) === 'props' ? nameOf(node) : [],
    );

    return namesIn(value).some((name) => {
      if (name === 'this.state') return true;
      const state = unit?.states.find((one) => one.name === name);
      if (unit && state) return isSetByUser(state, unit);
      const declared = unit?.declarations.get(name);
      const init = declared?.type === 'VariableDeclarator' ? declared.init : undefined;
      if (init && nameOf(init) === 'props') return isFed(unitNameOf(owner), name, depth + 1);
      const hook = calleeNameOf(init);
      if (init)
        return isHookName(hook) && !/^use(Memo|Callback|Ref)$/.test(hook)
          ? givesChange(hook, name)
          : mayChange(init, use, depth + 1);
      const parameters = isCode(owner) ? owner.params : [];
      const isGiven = parameters.some((parameter) => declaredBy(parameter).includes(name));
      const given = /^(this\.)?props$/.test(name) ? members : isGiven ? [name] : [];
      return given.some((one) => isFed(unitNameOf(owner), one, depth + 1, parameters.map(parameterNameOf)));
    });
  }

  function isFed(unit: string, input: string, depth: number, parameters: string[] = []): boolean {
    return usesOf(unit).some((use) => {
      const { node } = use;
      const value = isCall(node) ? argumentOf(node, input, parameters) : entryOf(node, input);
      const key = isCall(node) ? undefined : entryOf(node, 'key');
      // Another key gives another instance.
      const isKeyed = value && key && namesIn(key).some((one) => namesIn(value).includes(one));
      return !!value && !isKeyed && mayChange(value, use, depth);
    });
  }

  function isAlwaysRendered({ node, source }: Use, depth: number): boolean {
    const owner = ownerOf(node);
    const around = ancestorsOf(node);
    const between = owner ? around.slice(0, around.indexOf(owner)) : around;
    const isOnCondition = between.some(({ type }) =>
      /^(Conditional|Logical|Object)Expression$|^(If|Switch)Statement$|^JSXAttribute$/.test(type),
    );
    if (!owner)
      return between.some((one) => RENDERS_ROOT.test(calleeNameOf(one))) || source.text.includes('createRoot');
    const isInRoute = between.some(
      (one) => one.type === 'JSXElement' && /Route$/.test(nameOf(one.openingElement.name)),
    );
    if (isOnCondition || isInRoute || (!isClass(owner) && codeAround(node) !== owner)) return false;
    return isAtRoot(unitNameOf(owner), source.path, depth + 1);
  }

  function isAtRoot(name: string, path: string, depth: number): boolean {
    const uses = depth > MAX_DEPTH ? [] : usesOf(name);
    return uses.length === 0
      ? ROOT_FILE.test(path)
      : uses.length < 4 && uses.every((use) => isAlwaysRendered(use, depth));
  }

  return {
    givesChange,
    feedsChange: ({ name, parameters }, input) => isFed(name, input.name, 0, parameters),
    isAppWide: ({ name, file }) => isAtRoot(name, file, 0),
  };
}
