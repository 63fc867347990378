import { check } from './check';
import { isFile, isSource } from './check/project/files';
import { filesBehind } from './check/verdicts';
import { CannotCheck } from './errors';
import { logIn } from './login';
import type { CheckOptions, CommonOptions, Options } from './options';
import { judgeCheck, judgeScan, type Report } from './report/result';
import { scan } from './scan';

export interface Result {
  report: Report;
  /** Something was looked at, so the report is worth showing. */
  hasResult: boolean;
}

/** A recheck runs only the files behind its findings. */
const pathsFor = ({ earlier }: CommonOptions, given: string[]): string[] =>
  earlier ? filesBehind(earlier.checked) : given.length > 0 ? given : ['.'];

export async function runCheck(options: CheckOptions, interrupted: AbortSignal): Promise<Result> {
  const result = await check({ ...options, paths: pathsFor(options, options.paths) }, interrupted);
  return { report: await judgeCheck(result, options), hasResult: true };
}

export async function runScan(options: Options, interrupted: AbortSignal): Promise<Result> {
  if (options.login) options.storageState = await logIn(options, interrupted);
  const result = await scan(options, interrupted);
  // Another project may have the same packages installed.
  const isSourceHere = result.log.coverage
    .paths()
    .some((path) => isSource(path) && !/^\/|node_modules\//.test(path) && isFile(path));
  const wantsCheck = options.earlier ? options.earlier.checked.length > 0 : options.provoke && isSourceHere;
  const selection = { ...options, paths: pathsFor(options, []), since: undefined };
  function noteWhy(error: unknown): undefined {
    if (!(error instanceof CannotCheck)) throw error;
    result.log.note(`The check did not run. ${error.message}`);
  }
  const checked = wantsCheck && !interrupted.aborted ? await check(selection, interrupted).catch(noteWhy) : undefined;
  const report = await judgeScan(result, checked, options);
  return { report, hasResult: result.log.isWatching || report.findings.length > 0 };
}
