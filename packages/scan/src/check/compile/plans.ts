import { basename } from 'node:path';
import type { Plan } from '../protocol';
import { pathsOf } from './guards';
import {
  ancestorsOf,
  codeAround,
  declaredBy,
  isCall,
  isCode,
  isInside,
  isMember,
  nameOf,
  namesIn,
  type Node,
  nodesIn,
  oncePer,
  parameterNameOf,
  type Source,
  startOf,
  targetOf,
} from './tree';
import { codeBehind, isSetByUser, reachOf, refsWrittenIn, type Unit } from './units';

/** A class's other lifecycles are a part of its one effect. */
const LATER_LIFECYCLES = ['this.componentDidUpdate', 'this.componentWillUnmount'];

/** The statements that may end any effect's work, or keep a ref up to date. */
const helpersIn = oncePer((unit: Unit): Node[] => {
  const returnsOf = (code: Node, from: Node): Node[] =>
    nodesIn(code).filter((node) => node.type === 'ReturnStatement' && codeAround(node) === from);
  return unit.statements.filter((statement) => {
    if (declaredBy(statement).length > 0 || returnsOf(statement, unit.node).length > 0) return false;
    const effect = unit.effects.find((one) => isInside(one, statement));
    const callback = isCall(effect) ? effect.arguments[0] : undefined;
    if (!isCode(callback) || callback.body.type !== 'BlockStatement') return true;
    const givesCleanup = returnsOf(callback, callback).some((node) => 'argument' in node && node.argument);
    return givesCleanup || nodesIn(callback).some(targetOf);
  });
});

/** These statements of the unit, and those that declare what they name. */
function withDeclarations(statements: Node[], unit: Unit): Node[] {
  const declarations = new Map(unit.statements.flatMap((one) => declaredBy(one).map((name) => [name, one] as const)));
  const needed = new Set(statements);
  for (const statement of needed)
    for (const name of namesIn(statement)) needed.add(declarations.get(name) ?? statement);
  return [...needed];
}

function runsAgain(effect: Node, unit: Unit): boolean {
  if (!isCall(effect)) return false;
  const list = effect.arguments[1];
  const names = list ? withDeclarations([list], unit).flatMap(namesIn) : [];
  return !list || unit.states.some((state) => names.includes(state.name) && isSetByUser(state, unit));
}

function parametersOf({ node }: Unit): string[] {
  if (isCode(node)) return node.params.map(parameterNameOf);
  const keys = nodesIn(node).map((one) => (one.type === 'ObjectProperty' ? one.key : isMember(one) ? one : undefined));
  return [...new Set(keys.map(nameOf))].filter((name) => !/^(key|ref|)$/.test(name));
}

function fieldsOf({ node }: Unit): string[] {
  const attributes = nodesIn(node).filter(({ type }) => type === 'JSXAttribute');
  return attributes.flatMap(nodesIn).flatMap((one) => nameOf(targetOf(one)) || []);
}

export function plansOf(source: Source, units: Unit[]): Plan[] {
  const markup = source.nodes
    .flatMap((node) => (node.type === 'JSXAttribute' ? nodesIn(node) : []))
    .map((node) => (node.type === 'TemplateElement' ? node.value.raw : node.type === 'StringLiteral' ? node.value : ''))
    .join(' ')
    .replace(/\s+/g, ' ');

  return units.flatMap((unit) =>
    unit.effects.map((effect): Plan => {
      const reach = reachOf(effect, unit);
      const entries = [...reach.slice(0, 1), ...LATER_LIFECYCLES.flatMap((name) => codeBehind(name, unit) ?? [])];
      const states = unit.states.filter(({ uses }) => uses.some((use) => reach.some((code) => isInside(use, code))));
      const own = withDeclarations(
        unit.statements.filter((statement) => isInside(effect, statement)),
        unit,
      );
      const needed = withDeclarations([...own, ...helpersIn(unit)], unit);
      const around = [unit.node, ...ancestorsOf(unit.node)];
      return {
        file: source.path,
        line: effect.loc?.start.line ?? 0,
        endLine: effect.loc?.end.line ?? 0,
        effect: startOf(effect),
        effectStatement: startOf(unit.statements.find((statement) => isInside(effect, statement)) ?? effect),
        name: unit.name || basename(source.path).replace(/\..*/, ''),
        kind: unit.kind,
        statement: startOf(around.at(-2) ?? unit.node),
        way: [unit.node, ...around.slice(1).filter(isCode)].map(startOf).reverse(),
        skipped: unit.statements.filter((statement) => !needed.includes(statement)).map(startOf),
        unread: needed.filter((statement) => !own.includes(statement)).flatMap(declaredBy),
        paths: pathsOf(entries, unit, source),
        written: [...states.map(({ name }) => name), ...reach.flatMap(refsWrittenIn)],
        waits: reach.flatMap(nodesIn).some((node) => node.type === 'AwaitExpression' || nameOf(node) === 'then'),
        runsAgain: runsAgain(effect, unit),
        parameters: parametersOf(unit),
        fields: unit.kind === 'class' ? fieldsOf(unit) : [],
        markup,
      };
    }),
  );
}
