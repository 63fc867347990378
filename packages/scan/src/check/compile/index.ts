import remapping from '@jridgewell/remapping';
import { type Transform, transform } from 'sucrase';
import { type CompiledModule, HELPERS, ORIGIN, type Plan } from '../protocol';
import { createEdits } from './edits';
import { instrument } from './instrument';
import { plansOf } from './plans';
import { globalsIn, rewriteTopLevel } from './top-level';
import { calleeNameOf, isCall, isTypeScript, mayHaveJsx, nameOf, parseSource } from './tree';
import { unitsIn } from './units';

export interface Compiled {
  module: CompiledModule;
  stars: string[];
  plans: Plan[];
  /** The code with its source map, which the monitor asks for only when it has a candidate. */
  withMap(): string;
}

// The scope holds the imports and the top-level names, so no use of them has to be rewritten.
// Sucrase knows no `with`, so an `if` of the same length keeps its place.
const OPENING = '($scope => { if   ($scope) {';
const CLOSING = '\n}})';

/** Each name is encoded, since a stack trace cannot hold every character. */
const urlOf = (path: string): string =>
  `${ORIGIN}/${path.replace(/[^\w/.-]/gu, (char) => Buffer.from(char).toString('hex').replace(/../g, '%$&')).replaceAll('../', '@up/')}`;

/** Reads the text, and runs none of it. Each version of a file has a URL of its own. Throws a SyntaxError. */
export function compile(
  path: string,
  text: string,
  version: number,
  resolve: (specifier: string) => string | undefined,
): Compiled {
  const source = parseSource(path, text);
  const [units, edits] = [unitsIn(source), createEdits(text)];
  const { stars, ...links } = rewriteTopLevel(source, edits);
  instrument(source, units, edits);
  const required = source.nodes.flatMap((node) =>
    isCall(node) && calleeNameOf(node) === 'require' ? nameOf(node.arguments[0]) : [],
  );
  const specifiers = new Set([...Object.values(links.imports).map(([specifier]) => specifier), ...required]);
  const files = Object.fromEntries(
    [...specifiers].flatMap((one) => [resolve(one) ?? []].flat().map((file) => [one, file])),
  );
  const edited = edits.apply().prepend(OPENING).append(CLOSING);
  const types: Transform = isTypeScript(path) ? 'typescript' : 'flow';
  const stripTypes = (sourceMapOptions?: { compiledFilename: string }): ReturnType<typeof transform> =>
    transform(edited.toString(), {
      transforms: mayHaveJsx(path) ? [types, 'jsx'] : [types],
      jsxPragma: `${HELPERS}.element`,
      jsxFragmentPragma: `${HELPERS}.element`,
      production: true,
      disableESTransforms: true,
      keepUnusedImports: true,
      filePath: sourceMapOptions && path,
      sourceMapOptions,
    });
  const code = stripTypes().code.replace('if  ', 'with');

  return {
    module: { path, files, url: `${urlOf(path)}?${version}`, code, ...links, globals: globalsIn(source) },
    stars,
    plans: plansOf(source, units),
    withMap() {
      const last = stripTypes({ compiledFilename: path }).sourceMap;
      const first = edited.generateMap({ hires: 'boundary', source: urlOf(path), includeContent: true });
      const map = remapping([JSON.stringify(last), first.toString()], () => null).toString();
      return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
    },
  };
}
