import { readFileSync } from 'node:fs';
import { template, transformSync, types } from '@babel/core';
import { respellNames } from './respell-names.js';

const isCallOf = (node, name) =>
  types.isCallExpression(node) && name.test(node.callee.name ?? node.callee.property?.name);
const isPlain = (node) =>
  types.isIdentifier(node) || types.isThisExpression(node) || (types.isMemberExpression(node) && isPlain(node.object));
const isInComponent = (path) =>
  path.findParent((one) => one.isFunction() && /^(use)?[A-Z]/.test((one.node.id ?? one.parent.id)?.name));

/** The names of the events that a file both listens to and emits, and uses for nothing else. */
function respellEvents(program) {
  const uses = new Map();
  program.traverse({
    StringLiteral: (path) => void uses.set(path.node.value, [...(uses.get(path.node.value) ?? []), path]),
  });
  for (const paths of uses.values()) {
    const areEvents = paths.every(({ parent, key }) => key === 0 && isCallOf(parent, /^(on|off|emit)$/));
    if (areEvents && paths.some(({ parent }) => isCallOf(parent, /^emit$/)))
      for (const path of paths) path.replaceWith(types.stringLiteral(`signal-once-${path.node.value}`));
  }
}

/** Each way to write a condition becomes another. */
function respellConditions(program) {
  const done = new WeakSet();
  const replace = (path, node) => done.add(node) && path.replaceWith(node);
  program.traverse({
    ExpressionStatement(path) {
      const { expression } = path.node;
      if (done.has(path.node) || !isInComponent(path)) return;
      if (types.isLogicalExpression(expression, { operator: '&&' }))
        replace(path, template.statement.ast`if (${expression.left}) { ${expression.right}; }`);
      const { callee } = expression;
      if (types.isOptionalCallExpression(expression) && callee.optional && isPlain(callee.object)) {
        const call = types.callExpression(types.memberExpression(callee.object, callee.property), expression.arguments);
        replace(path, template.statement.ast`if (${types.cloneNode(callee.object)}) ${call};`);
      }
    },
    IfStatement(path) {
      const { test, consequent, alternate } = path.node;
      if (done.has(path.node) || alternate || !isInComponent(path)) return;
      if (types.isExpressionStatement(consequent))
        replace(path, template.statement.ast`${test} && ${consequent.expression};`);
      else if (!types.isBlockStatement(consequent)) path.node.consequent = types.blockStatement([consequent]);
    },
  });
}

function addBraces(program) {
  program.traverse({
    ArrowFunctionExpression(path) {
      const { body } = path.node;
      if (types.isBlockStatement(body) || !isInComponent(path.get('body'))) return;
      const isVoid = types.isUnaryExpression(body, { operator: 'void' });
      path.node.body = types.blockStatement([
        isVoid ? types.expressionStatement(body.argument) : types.returnStatement(body),
      ]);
    },
  });
}

/** The test of an `if`, a returned function, and the functions and lists that a statement's call is given. */
function moveToConstants(program) {
  function move(value, statement) {
    const name = statement.scope.generateUidIdentifier('moved');
    statement.insertBefore(template.statement.ast`const ${name} = ${value.node};`);
    value.replaceWith(types.cloneNode(name));
  }
  program.traverse({
    Statement: {
      exit(path) {
        if (!path.inList || !isInComponent(path)) return;
        if (path.isIfStatement() && !path.get('test').isIdentifier()) move(path.get('test'), path);
        if (path.isReturnStatement() && path.get('argument').isArrowFunctionExpression())
          move(path.get('argument'), path);
        const call = path.isExpressionStatement() && path.get('expression');
        if (!call?.isCallExpression?.()) return;
        for (const argument of call.get('arguments'))
          if (argument.isArrowFunctionExpression() || argument.isArrayExpression()) move(argument, path);
      },
    },
  });
}

function wrapEffects(program) {
  if (!program.scope.hasBinding('useEffect')) return;
  program.traverse({
    CallExpression: ({ node }) => void (node.callee.name === 'useEffect' && (node.callee.name = 'useWrapped')),
  });
  program.pushContainer('body', template.statement.ast`function useWrapped(effect, list) { useEffect(effect, list); }`);
}

const onlyScenes = (program) =>
  program.traverse({
    // A test of its own asserts on names.
    ExpressionStatement: (path) => void (/^test\b/.test(path.getSource()) && path.remove()),
    ImportDeclaration: ({ node }) =>
      void (node.source.value = node.source.value.replace('/page.js', '/respelled-page.js')),
  });

const STEPS = [onlyScenes, respellEvents, addBraces, respellConditions, moveToConstants, wrapEffects, respellNames];

function apply(code, step) {
  const plugins = [{ visitor: { Program: (program) => void step(program) } }];
  return transformSync(code, { configFile: false, parserOpts: { plugins: ['jsx'] }, plugins }).code;
}

export const respelled = (file) => STEPS.reduce(apply, readFileSync(file, 'utf8'));

/** A Vite plugin: `file.jsx?respelled` is the same program as that file, written in another way. */
export const respell = () => ({
  name: 'respell',
  enforce: 'pre',
  load: (id) => (/[?&]respelled\b/.test(id) ? respelled(id.split('?')[0]) : undefined),
});
