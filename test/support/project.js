import { spawn } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

// What the outer runner and package manager tell their own children must not reach the inner ones.
const OUTER =
  /^(VITEST|npm_|pnpm_|NODE_(ENV|PATH)$|(NO|FORCE)_COLOR$|FORCE_TTY$|EFFECT_MONITOR_|(TEST|MODE|DEV|PROD|SSR|BASE_URL)$|GITHUB_)/i;

export function start(command, args, { cwd, env } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !OUTER.test(name) || /^npm_config_(registry|cafile)$/i.test(name),
  );
  const child = spawn(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, output }));
  });
  return { child, done, output: () => output };
}

/** Runs a program to its end, and gives its exit code and all that it printed. */
export const run = (...args) => start(...args).done;

export async function mustRun(command, args, options) {
  const { code, output } = await run(command, args, options);
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code}:\n${output}`);
  return output;
}

/** A copy of a folder of the repository, outside the checkout, with no dependencies yet. */
export function copyProject(from) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'effect-monitor-')));
  cpSync(join(ROOT, from), folder, { recursive: true, filter: (path) => !/(node_modules|\.next)$/.test(path) });
  const path = (file) => join(folder, file);
  const read = (file) => readFileSync(path(file), 'utf8');
  const write = (file, content) => writeFileSync(path(file), content);
  return {
    folder,
    path,
    read,
    write,
    edit(file, before, after) {
      if (!read(file).includes(before)) throw new Error(`${file} does not hold "${before}".`);
      write(file, read(file).replace(before, after));
    },
    lineOf: (file, text) =>
      read(file)
        .split('\n')
        .findIndex((line) => line.includes(text)) + 1,
    remove: () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }),
  };
}

function packagesIn(folder) {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@') ? readdirSync(join(folder, name)).map((inner) => `${name}/${inner}`) : name,
    );
}

/** Such a copy with the built package in its node_modules, as after an install. The rest is linked, for speed. */
export function createProject(from, ownPackages = []) {
  const project = copyProject(from);
  const link = (home, name) => {
    const to = project.path(`node_modules/${name}`);
    mkdirSync(dirname(to), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, home, name)), to, 'junction');
  };
  const { name, dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const tools = packagesIn(join(ROOT, 'test/node_modules')).filter((tool) => tool !== name && !(tool in dependencies));
  for (const tool of tools) link('test/node_modules', tool);
  for (const dependency of Object.keys(dependencies)) link('node_modules', dependency);
  for (const own of ownPackages) link(`${from}/node_modules`, own);
  for (const part of ['package.json', 'dist']) {
    cpSync(join(ROOT, part), project.path(`node_modules/${name}/${part}`), { recursive: true });
  }
  return project;
}

/** Makes the installed monitor throw whenever it has a leak to put into words. */
export function damageAnalysis(project) {
  for (const script of ['chunks/analysis.js', 'chunks/analysis-code.cjs', 'scan/monitor.js']) {
    const file = `node_modules/react-effect-monitor/dist/${script}`;
    project.edit(file, 'function toFinding(', 'function toFinding() { throw new Error("damaged"); }\nfunction unused(');
  }
  // Vite would go on serving the copy that it has bundled.
  rmSync(project.path('node_modules/.vite'), { recursive: true, force: true });
}

/** Breaks an example as its comment invites the reader to. */
export const deleteCleanup = (project, file) =>
  project.write(file, project.read(file).replace(/.*Delete the next line.*\n.*\n/, ''));

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}
