import { readFileSync } from 'node:fs';
import { causesIn, tellGitHub } from '@react-effect-monitor/core/judging';
import { mask } from '@react-effect-monitor/core/outside';
import { runCheck, runScan } from './commands';
import { CannotCheck } from './errors';
import { progress } from './log';
import { mergeBaselines } from './merge-baselines';
import { readOptions, USAGE } from './options';
import { writeOutput } from './report/files';
import { htmlOf } from './report/html';
import { coverageOf, endingOf, headlineOf, textOf, verdictsOf } from './report/text';
import { exitCodeOf } from './report/result';

const args = process.argv.slice(2);
let hasPrinted = false;

/** Resolves once the text is out, so that exiting cuts nothing off. */
async function print(text: string): Promise<void> {
  hasPrinted = true;
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
    process.stdout.write(text, resolve),
  );
  // A reader such as `head` may leave early.
  if (error && error.code !== 'EPIPE') throw new CannotCheck(`Cannot write the report: ${error.message}.`);
}

// GitHub Actions takes ##[ anywhere in a log for a command.
const jsonOf = (value: object): string => `${JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[')}\n`;
const printJson = (value: object): Promise<unknown> => print(jsonOf(value));
const complain = (message: string): void => `\n${message}`.split('\n').forEach((line) => progress(line));

function listenForInterrupts(): AbortSignal {
  const interrupt = new AbortController();
  // Winding up takes seconds at most. A second signal changes nothing: npx passes on the one that we got too.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interrupt.abort());
  return interrupt.signal;
}

async function run(): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) return print(USAGE).then(() => 0);
  if (args.includes('--version')) {
    const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
    return print(`${version}\n`).then(() => 0);
  }
  if (args[0] === 'merge-baselines') return print(await mergeBaselines(args.slice(1))).then(() => 0);
  const options = readOptions(args);
  const interrupted = listenForInterrupts();
  const { report, hasResult } = await ('url' in options
    ? runScan(options, interrupted)
    : runCheck(options, interrupted));
  const earlier = options.earlier && [...options.earlier.findings, ...options.earlier.checked];
  const verdicts = verdictsOf(report, earlier);
  const ending = endingOf(report, options.report);

  if (options.json) {
    await printJson(report);
    if (hasResult) [...verdicts, ...coverageOf(report), ...ending].forEach((line) => progress(line));
  } else if (hasResult) await print(textOf(report, earlier, ending));
  if (!hasResult) report.notes.forEach((note) => progress(note));
  if (report.error) complain(report.error);
  if (options.html && hasResult) writeOutput('--html', options.html, htmlOf(report));
  if (options.report) writeOutput('--report', options.report, jsonOf(report));
  const summary = [headlineOf(report), ...(report.error?.split('\n') ?? []), ...verdicts, ...coverageOf(report)];
  // Standard output may be taken by the JSON.
  tellGitHub(summary, causesIn(report.findings, report.failing), (text) =>
    process[options.json ? 'stderr' : 'stdout'].write(text),
  );
  return exitCodeOf(report);
}

async function explain(error: unknown): Promise<number> {
  const isWorded = error instanceof CannotCheck || (error instanceof Error && error.name === 'EffectMonitorError');
  const message = isWorded
    ? error.message
    : `The ${args.includes('check') ? 'check' : 'scan'} itself failed: ${error instanceof Error ? error.stack : error}`;
  complain(message);
  if (args.includes('--json') && !hasPrinted) await printJson({ version: 1, findings: [], error: mask(message) });
  return 2;
}

// `print` hears of a failure through its callback.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
// Node's own exit code for these is 1, which would mean findings.
process.on('uncaughtException', (error) => void explain(error).then(process.exit));
process.exit(await run().catch(explain));
