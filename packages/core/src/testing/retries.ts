import type { Finding } from '../types';

/** A leak may happen only once, as behind a module's flag, so what a failed try showed counts for the next. */
export const withEarlierTries = (findings: Finding[], earlier: Finding[] = [], judged: Finding[] = []): Finding[] => [
  ...findings,
  ...earlier.filter(({ id }) => ![...findings, ...judged].some((one) => one.id === id)),
];
