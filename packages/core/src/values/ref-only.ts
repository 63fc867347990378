const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/g;
// Coverage tools put one of these before each statement.
const COUNTER = /[\w$]+(?:\(\))?\.[sfb](?:\[\d+])+\+\+[;,]?/g;
const REF_WRITE = /^(?:\+\+|--)?[\w$.]+\.current(?:\.([\w$]+))?(?:\+\+|--|$|(?:[-+*/]|\|\||&&|\?\?)?=(?!=))/;

/** Replaces what is in brackets with nothing, and keeps only the braces of blocks. */
function flatten(code: string): string {
  let depth = 0;
  let flat = '';
  for (const char of code) {
    const opensBlock =
      char === '{' && depth === 0 && /(^|[;{}]|\)|=>|else)\s*$/.test(flat) && !/=[^;{}\n]*=>\s*$/.test(flat);
    if (opensBlock || (char === '}' && depth === 0)) flat += ';';
    else if ('([{'.includes(char)) flat += depth++ === 0 ? '(' : '';
    else if (')]}'.includes(char)) flat += --depth === 0 ? ')' : '';
    else if (depth === 0) flat += char;
  }
  return flat;
}

function writesToRef(statement: string): boolean {
  const [match, field] = REF_WRITE.exec(statement) ?? [];
  // `box.current.scrollTop = 0` changes the page.
  return match !== undefined && !(field && globalThis.HTMLElement && field in HTMLElement.prototype);
}

/** Whether the text of an effect does nothing but store values in refs. */
export function onlyStoresInRefs(text: string): boolean {
  const code = text.replace(COMMENT_OR_STRING, (found) => (found[0] === '/' ? '' : '""')).replace(COUNTER, '');
  const body = code.replace(/^[^(]*\([^)]*\)\s*(=>)?/, '').replace(/^\s*(void\s*)?\(([^]*)\)\s*$/, '$2');
  const statements = flatten(body)
    .replace(/\b(?:if|for)\s*\(\)|\belse\b|\breturn\s*\(\)\s*=>|\breturn\s+function\s*\(\)|\breturn\b/g, ';')
    .split(/[;,]|\n(?!\s*[?:.|&+])/)
    .map((statement) => statement.trim())
    .filter((statement) => statement && !/^(const|let|var)\s/.test(statement));
  return statements.length > 0 && statements.every((statement) => writesToRef(statement.replace(/\s/g, '')));
}
