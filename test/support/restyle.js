import fc from 'fast-check';
import { format } from 'prettier';

const NEIGHBOURS = [
  '',
  '',
  '[1].forEach(console.debug);',
  "(console as Console).debug('next');",
  'console.debug(1); // A note.\n',
];
const TARGETS = ['$1.', '$1.', '($1 as typeof $1).', '$1!.', '$1?.'];

const choices = (options) => fc.array(fc.constantFrom(...options), { minLength: 40, maxLength: 40 });
const style = fc.record({
  targets: choices(TARGETS),
  neighbours: choices(NEIGHBOURS),
  hook: fc.constantFrom('useEffect', 'useLayoutEffect'),
  layout: fc.record({
    useTabs: fc.boolean(),
    printWidth: fc.constantFrom(50, 80, 140),
    arrowParens: fc.constantFrom('always', 'avoid'),
    endOfLine: fc.constantFrom('lf', 'crlf'),
  }),
});

/** The same components, as another team might have written them. An odd seed has no semicolons. */
export function restyle(code, seed) {
  const [{ targets, neighbours, hook, layout }] = fc.sample(style, { seed, numRuns: 1, unbiased: true });
  let count = 0;
  const next = (options) => options[count++ % options.length];
  const changed = code
    .replace(/\b(window|document)\.(?=(add|remove)EventListener|setInterval)/g, (_, name) =>
      next(targets).replaceAll('$1', name),
    )
    .replace(/(?<=^ {2}useEffect\(\(\) => \{\n)|(?<!return[^]{0,120})(?=^ {2}\}, \[)/gm, () => next(neighbours))
    .replaceAll('useEffect', hook)
    // Components with one name and one effect would share a finding.
    .replace(/(?<=^export (function|class) )\w+/gm, `$&${seed}`);
  return format(changed, { ...layout, semi: seed % 2 === 0, parser: 'typescript', filepath: 'scene.tsx' });
}
