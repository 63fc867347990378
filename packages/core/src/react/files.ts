/** Whether a file is part of React: `react`, a renderer or the scheduler, also where a framework ships its own copy. */
export const isReactFile = (file: string): boolean =>
  /\/(react|react-dom|react-reconciler|react-test-renderer|scheduler)(-experimental)?\/(cjs|umd)\/|\/(react|react-dom|scheduler)\.development\.js$/.test(
    file,
  );
