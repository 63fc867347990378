// Turns a module into statements that each run when a name of theirs is first read. So an effect loads only what it uses.

import { type CompiledModule, HELPERS } from '../protocol';
import type { Edits } from './edits';
import { bare, declaredBy, endOf, isCall, isMember, nameOf, type Node, type Source, startOf, targetOf } from './tree';

export interface Links extends Pick<CompiledModule, 'imports' | 'exports'> {
  /** The specifiers of `export * from`. */
  stars: string[];
}

const DEFAULT = '$default';

const isOnlyType = (node: Node): boolean =>
  /^(TS(?!Enum)|Declare|TypeAlias|Interface|OpaqueType)/.test(node.type) || ('declare' in node && !!node.declare);

/** Notes what an import or an export names, and gives the code that it holds, if any. */
function link(statement: Node, { imports, exports, stars }: Links): Node | undefined {
  if (statement.type === 'ImportDeclaration') {
    for (const one of statement.specifiers) {
      const name = 'imported' in one ? nameOf(one.imported) : one.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      imports[one.local.name] = [statement.source.value, name];
    }
    return undefined;
  }
  if (statement.type === 'ExportAllDeclaration') return void stars.push(statement.source.value);
  if (statement.type === 'ExportDefaultDeclaration') {
    if (!isOnlyType(statement.declaration)) exports.default = declaredBy(statement.declaration)[0] ?? DEFAULT;
    return statement.declaration;
  }
  if (statement.type !== 'ExportNamedDeclaration') return statement;
  for (const name of declaredBy(statement.declaration)) exports[name] = name;
  for (const one of statement.specifiers) {
    const [name, local] = [nameOf(one.exported), 'local' in one ? nameOf(one.local) : '*'];
    exports[name] = statement.source ? `export ${name}` : local;
    if (statement.source) imports[`export ${name}`] = [statement.source.value, local];
  }
  return statement.declaration ?? undefined;
}

export function rewriteTopLevel({ program }: Source, edits: Edits): Links {
  const links: Links = { imports: {}, exports: {}, stars: [] };
  if (program.interpreter) edits.replace(0, endOf(program.interpreter), '');
  for (const statement of program.body) {
    const code = link(statement, links);
    if (!code || isOnlyType(code)) {
      edits.replace(startOf(statement), endOf(statement), '');
      continue;
    }
    const isDefaultValue = statement.type === 'ExportDefaultDeclaration' && declaredBy(code).length === 0;
    const names = isDefaultValue ? [DEFAULT] : declaredBy(code);
    const head = Number(code.extra?.parenStart ?? startOf(code));
    if (code !== statement) edits.replace(startOf(statement), head, isDefaultValue ? `const ${DEFAULT} = ` : '');
    // A call such as `createRoot(…).render(…)` starts the app. An assignment completes a value of the module.
    const expression = code.type === 'ExpressionStatement' ? bare(code.expression) : undefined;
    const runsAtOnce = names.length === 0 && !isCall(expression);
    const opening = `;${HELPERS}.define(${startOf(statement)}, ${JSON.stringify(names)}, ${runsAtOnce}, () => {`;
    edits.wrap(statement, opening, `;return {${names}}});`);
  }
  return links;
}

/** What a host or a script tag gives the app, as in `window.electron`. */
export function globalsIn({ nodes }: Source): string[] {
  const isWindow = (node: Node | null | undefined): boolean => /^(window|globalThis)$/.test(nameOf(node));
  function onWindow(node: Node | undefined): string[] {
    if (node?.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern' && isWindow(node.init))
      return node.id.properties.flatMap((property) => ('key' in property ? nameOf(property.key) : []));
    return isMember(node) && isWindow(node.object) ? [nameOf(node)] : [];
  }
  const assigned = nodes.map(targetOf).flatMap(onWindow);
  return [...new Set(nodes.flatMap(onWindow))].filter((name) => !assigned.includes(name));
}
