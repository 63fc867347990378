import type { SourceFile } from '../source/files';
import { stillParses } from '../code/parser';
import { ancestorsOf, componentAround, isInside, type Node, parentOf, walk } from '../code/syntax';
import { inDoubt } from './doubt';

/** Collects changes to one file, in its own indentation, semicolons and line ends. Lines are given with no indentation. */
export interface Editor {
  isTypeScript: boolean;
  textOf(node: Node): string;
  /** With its parentheses, for use before a dot. */
  operandOf(node: Node): string;
  /** For code that moves to another place. */
  linesOf(node: Node): string[];
  /** Ends the statement as the file does, and keeps it from continuing the one before. */
  statement(...lines: string[]): string[];
  block(head: string, body: string[], tail?: string): string[];
  replace(node: Node, ...lines: string[]): void;
  replaceRange(start: Range['start'], end: Range['end'], text: string): void;
  prefix(node: Node, text: string): void;
  /** These take a statement or an arrow function's expression, and put braces around it where needed. */
  before(statement: Node, lines: string[]): void;
  after(statement: Node, lines: string[]): void;
  wrap(statements: Node[], head: string, tail?: string): void;
  /** Gives the statement lines of its own, and returns their indentation. */
  separate(statement: Node): string;
  /** The file with the changes, which must parse. */
  result(): string;
}

type Range = Pick<Node, 'start' | 'end'>;

// Orders the edits that begin at one position.
const ORDER = [
  'semicolon',
  'unwrap',
  'after',
  'close',
  'indent',
  'open',
  'before',
  'wrap',
  'prefix',
  'replace',
] as const;

interface Edit {
  start: number;
  end: number;
  text: string;
  role: (typeof ORDER)[number];
}

const startOf = ({ start }: Range): number => start ?? 0;
// With no semicolon before it, such a line continues the statement above.
export const CONTINUES = /^[([`+\-/<]/;
const PLAIN_STATEMENT = /^((Expression|Return)Statement|VariableDeclaration)$/;
export const isStatement = ({ type }: Node): boolean => /(Statement|Declaration)$/.test(type);

/** `sample` is code whose style the new code is to have. */
export function createEditor({ path, text = '' }: SourceFile, sample: Node): Editor {
  const edits: Edit[] = [];
  const indents = new Map<Node, string>();
  const indented: Node[] = [];
  const eol = text.includes('\r\n') ? '\r\n' : '\n';

  const lineStartAt = (index: number): number => text.lastIndexOf('\n', index - 1) + 1;
  const indentAt = (index: number): string => /^[ \t]*/.exec(text.slice(lineStartAt(index), index + 1))?.[0] ?? '';
  const beginsLine = (index: number): boolean => /^\s*;?$/.test(text.slice(lineStartAt(index), index));
  // The parser gives the semicolon of `;(…)` to the statement before. Here it belongs to its own line.
  const leadAt = (index: number): number => (text[index - 1] === ';' && beginsLine(index) ? index - 1 : index);
  function endOf(node: Node): number {
    const end = node.end ?? 0;
    if (leadAt(end) === end) return end;
    const inner = [...walk(node)].filter((one) => (one.end ?? 0) < end);
    const innerEnd = Math.max(startOf(node), ...inner.map((one) => one.end ?? 0));
    return innerEnd + (/^(\s*\)|return)*/.exec(text.slice(innerEnd, end))?.[0].length ?? 0);
  }
  const textOf = (node: Node): string => text.slice(startOf(node), endOf(node));
  const edit = (role: Edit['role'], start: number, end: number, text: string): void =>
    void edits.push({ role, start, end, text });

  const around = [sample, ...ancestorsOf(sample)];
  const statements = [...walk(componentAround(sample) ?? sample)].filter(
    (node) => PLAIN_STATEMENT.test(node.type) && !parentOf(node)?.type.startsWith('For'),
  );
  const semicolon = statements.every((node) => textOf(node).endsWith(';')) ? ';' : '';
  const outermostIndent = around.map((node) => indentAt(startOf(node))).findLast(Boolean);
  const unit = outermostIndent ?? /^[ \t]+/m.exec(textOf(sample))?.[0] ?? '  ';

  const shiftOf = (node: Node): string =>
    unit.repeat(indented.filter((outer) => outer === node || isInside(node, outer)).length);
  const indentOf = (node: Node): string => indentAt(startOf(node)) + shiftOf(node);
  const onLines = (lines: string[], indent: string): string =>
    lines.map((line) => eol + (line && indent + line)).join('');

  const isMultilineText = (node: Node): boolean => node.type === 'TemplateElement' && textOf(node).includes('\n');

  /** The lines of a template literal are its text. */
  function indentRest(node: Node, { start, end }: Range = node): void {
    const texts = [...walk(node)].filter(isMultilineText);
    for (const { index } of text.slice(start ?? 0, end ?? 0).matchAll(/(?<=\n)(?![ \t]*\r?\n)/g)) {
      const at = (start ?? 0) + index;
      if (!texts.some((one) => startOf(one) <= at && at <= endOf(one))) edit('indent', at, at, unit);
    }
  }

  function replaceSpaceBefore(role: Edit['role'], index: number, space: string): void {
    const start = text.slice(0, index).trimEnd().length;
    // A brace behind a comment would be part of it.
    if (text.slice(lineStartAt(start), start).includes('//') && start < lineStartAt(index)) inDoubt();
    edit(role, start, index, space);
  }

  function moveToOwnLine(node: Node, opener: string, outer: string): void {
    replaceSpaceBefore('open', startOf(node), opener + eol + outer + unit);
    indents.set(node, outer + unit);
    if (beginsLine(startOf(node))) return;
    indentRest(node);
    indented.push(node);
  }

  function separate(node: Node): string {
    const parent = parentOf(node) ?? inDoubt();
    if (indents.has(node)) return indents.get(node) ?? '';
    if (parent.type === 'BlockStatement' || parent.type === 'ClassBody') {
      if (parent.body.every((one) => beginsLine(startOf(one))) && beginsLine(endOf(parent) - 1)) return indentOf(node);
      if (parent.body.some((one) => leadAt(startOf(one)) < startOf(one))) inDoubt();
      for (const one of parent.body) moveToOwnLine(one, '', indentOf(parent));
      replaceSpaceBefore('close', endOf(parent) - 1, eol + indentOf(parent));
    } else {
      const isBranch = parent.type === 'IfStatement' && parent.test !== node;
      const isBody = parent.type === 'ArrowFunctionExpression' && parent.body === node && !node.extra?.parenthesized;
      if (!isBranch && !isBody) inDoubt();
      moveToOwnLine(node, ' {', indentOf(parent));
      if (isBody) edit('semicolon', endOf(node), endOf(node), semicolon);
      edit('close', endOf(node), endOf(node), `${eol + indentOf(parent)}}`);
    }
    return indents.get(node) ?? '';
  }

  /** Past a comment on its last line. */
  const lineEndOf = (node: Node): number =>
    endOf(node) + (/^[ \t]*\/\/[^\r\n]*/.exec(text.slice(endOf(node)))?.[0].length ?? 0);

  /** Before the comment lines above it, which may be meant for it alone. */
  function headOf(node: Node): number {
    const start = leadAt(startOf(node));
    const [above = ''] = /(?:\/\/[^\n]*\n[ \t]*)*$/.exec(text.slice(Math.max(start - 500, 0), start)) ?? [];
    return beginsLine(start - above.length) ? start - above.length : start;
  }

  /** Ends new lines with a semicolon where the code at `next` would continue them. */
  function endedBefore(next: number, lines: string[]): string[] {
    const following = text.slice(next).replace(/^(\s|\/\/.*|\/\*[^]*?\*\/)*/, '');
    return CONTINUES.test(following) ? lines.with(-1, lines.at(-1)?.replace(/;?$/, ';') ?? '') : lines;
  }

  function replace(node: Node, first = '', ...rest: string[]): void {
    // A name needs no parentheses.
    const margin =
      node.extra?.parenStart === startOf(node) - 1 && text[endOf(node)] === ')' && /^\w+$/.test(first) ? 1 : 0;
    const start = CONTINUES.test(first) ? startOf(node) : leadAt(startOf(node) - margin);
    edit('replace', start, endOf(node) + margin, first + onLines(rest, indents.get(node) ?? indentOf(node)));
  }

  return {
    isTypeScript: /\.[cm]?tsx?$/.test(path),
    textOf,
    separate,
    replace,
    operandOf: (node) => (node.extra?.parenthesized ? `(${textOf(node)})` : textOf(node)),
    linesOf(node) {
      if ([...walk(node)].some(isMultilineText)) inDoubt();
      const indent = indentAt(startOf(node));
      return textOf(node)
        .split(/\r?\n/)
        .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
    },
    statement(first = '', ...rest) {
      const lines = [!semicolon && CONTINUES.test(first) ? `;${first}` : first, ...rest];
      return lines.with(-1, lines.at(-1) + semicolon);
    },
    block: (head, body, tail = '') => [`${head} {`, ...body.map((line) => line && unit + line), `}${tail}`],
    replaceRange: (start, end, code) => edit('replace', start ?? 0, end ?? 0, code),
    prefix: (node, code) => edit('prefix', leadAt(startOf(node)), startOf(node), code),
    before(node, lines) {
      const indent = separate(node);
      edit(
        'before',
        headOf(node),
        headOf(node),
        onLines(endedBefore(headOf(node), lines), indent).trimStart() + eol + indent,
      );
    },
    after(node, lines) {
      const indent = separate(node);
      const at = indents.has(node) ? endOf(node) : lineEndOf(node);
      edit('after', at, at, onLines(endedBefore(at, lines), indent));
    },
    wrap(nodes, head, tail = '') {
      const [first, last, parent] = [nodes[0], nodes.at(-1), nodes[0] && parentOf(nodes[0])];
      if (!first || !last || !parent) inDoubt();
      const indent = separate(first);
      const [start, end] = [headOf(first), indents.has(last) ? endOf(last) : lineEndOf(last)];
      edit('wrap', start, start, `${head} {${eol}${indent}${unit}`);
      indentRest(parent, { start, end });
      for (const node of nodes.slice(1))
        if (indents.has(node) && !beginsLine(startOf(node))) edit('before', startOf(node), startOf(node), unit);
      indented.push(...nodes);
      edit('unwrap', end, end, `${eol}${indent}}${tail}`);
    },
    result() {
      const replaced = edits.filter(({ role }) => role === 'replace');
      const isInReplaced = ({ start }: Edit): boolean => replaced.some((one) => one.start < start && start < one.end);
      const sorted = edits
        .filter((one) => !(one.role === 'indent' && isInReplaced(one)))
        .sort((one, other) => one.start - other.start || ORDER.indexOf(one.role) - ORDER.indexOf(other.role));
      let [result, at] = ['', 0];
      for (const { start, end, text: code } of sorted) {
        if (start < at) inDoubt();
        result += text.slice(at, start) + code;
        at = end;
      }
      result += text.slice(at);
      // All changes lie in one declaration of the module, and parsing a large file would hold the page.
      const declaration = around.at(-2) ?? sample;
      const changed = result.slice(startOf(declaration), endOf(declaration) + result.length - text.length);
      return stillParses(changed, path) ? result : inDoubt();
    },
  };
}
