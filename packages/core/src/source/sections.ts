/** A stretch of a bundle, and the file that it came from. The path is empty between modules. */
export interface Section {
  line: number;
  path: string;
}

// esbuild's, Rolldown's and Turbopack's.
const COMMENTED = /^(?:\/\/(?:#region)? (\S+\.\w+)$|"\[project]\/(\S+) \[)/gm;
// esbuild's, where one function wraps the whole bundle.
const INDENTED = /^ {2}\/\/ (\S+\.\w+)$/gm;
// A module's key, less its loaders, or the brace that ends the module.
const WEBPACK = /^\/\*{3}\/ (?:"(?:[^"\n]*!)?([^"\n]+)"|})/gm;

/** One bundler's output may hold what looks like another's marks, so the first mark decides. */
function marksOf(text: string): RegExp {
  let [first, head] = [COMMENTED, text];
  for (const marks of [COMMENTED, INDENTED, WEBPACK]) {
    const index = head.search(marks);
    if (index >= 0) [first, head] = [marks, head.slice(0, index)];
  }
  return first;
}

/** From the names that the bundler wrote into the script. */
export function readSections(text: string): Section[] {
  const sections: Section[] = [];
  let [line, next] = [1, text.indexOf('\n')];
  for (const { 1: named, 2: quoted = '', index } of text.matchAll(marksOf(text))) {
    for (; next >= 0 && next < index; line++) next = text.indexOf('\n', next + 1);
    sections.push({ line, path: named ?? quoted });
  }
  return sections;
}
