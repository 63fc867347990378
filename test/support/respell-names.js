import { readFileSync } from 'node:fs';
import { types } from '@babel/core';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

// The monitor knows a subscription by the name of its API, as the manual says.
const SUBSCRIBES = /^(on|off|once|add|remove|register|bind|watch|observe|listen|(un)?subscribe)([A-Z]|$)/;

/** The words of the platform, of React and of the test's own helpers, which a property may owe its name to. */
function readForeignWords() {
  const types = ['dom', 'es5', 'es2015.core', 'es2015.collection', 'es2015.iterable', 'es2018.promise'].map(
    (name) => `../../node_modules/typescript/lib/lib.${name}.d.ts`,
  );
  const files = [...types, '../../node_modules/@types/react/index.d.ts', 'page.js', 'steps.js'];
  return new Set(files.flatMap((path) => read(path).match(/\w+/g)));
}

/** React tells components by their capital, and hooks by `use`. */
function newNameOf(name) {
  const prefix = /^use[A-Z]/.test(name) ? 'useX' : /^[A-Z]/.test(name) ? 'X' : 'x';
  return prefix + Buffer.from(name).toString('hex');
}

let foreign;

/** Gives the variables, functions and methods of a file meaningless names. */
export function respellNames(program) {
  foreign ??= readForeignWords();
  const [bindings, methods] = [new Set(Object.values(program.scope.bindings)), new Set()];
  program.traverse({
    Scopable: ({ scope }) => Object.values(scope.bindings).forEach((binding) => bindings.add(binding)),
    'ObjectMethod|ObjectProperty|ClassMethod|ClassProperty'({ node, parent }) {
      const isCode = types.isFunction(node.value ?? node) && !node.computed && !types.isObjectPattern(parent);
      if (isCode && node.key.name && !foreign.has(node.key.name)) methods.add(node.key.name);
    },
  });
  for (const { kind, identifier, scope, path, referencePaths } of bindings) {
    const { name } = identifier;
    const isReacts = path.isVariableDeclarator() && path.node.init?.name === 'React';
    if (kind === 'module' || isReacts || SUBSCRIBES.test(name)) continue;
    scope.rename(name, newNameOf(name));
    for (const { node, parentPath } of referencePaths.filter((one) => one.isJSXIdentifier())) {
      node.name = newNameOf(name);
      const closing = parentPath.findParent((one) => one.isJSXElement() && one.node.closingElement)?.node;
      if (closing) closing.closingElement.name = closing.openingElement.name;
    }
  }
  const renameMethod = (key) =>
    methods.has(key?.name) && !SUBSCRIBES.test(key.name) && (key.name = newNameOf(key.name));
  program.traverse({
    'Property|Method': ({ node }) => void (node.computed || renameMethod(node.key)),
    'MemberExpression|OptionalMemberExpression': ({ node }) => void (node.computed || renameMethod(node.property)),
    JSXAttribute: ({ node }) => void renameMethod(node.name),
  });
}
