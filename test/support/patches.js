import { spawnSync } from 'node:child_process';
import ts from 'typescript';

const REACT_TYPES = new URL('../../node_modules/@types/react', import.meta.url).pathname;

/** As a user would, in the project's root. Gives git's complaint, or '' where it applied. */
export function applyPatch({ folder }, patch) {
  const { status, stderr } = spawnSync('git', ['apply'], { cwd: folder, input: patch, encoding: 'utf8' });
  return status === 0 ? '' : stderr;
}

/** What TypeScript says of these files, with no positions, so that two versions can be compared. */
export function typeErrorsIn(project, files, more = {}) {
  const program = ts.createProgram(files.map(project.path), {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
    paths: { react: [REACT_TYPES], 'react/*': [`${REACT_TYPES}/*`] },
    ...more,
  });
  return files
    .map((file) => program.getSourceFile(project.path(file)))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
    .sort();
}
