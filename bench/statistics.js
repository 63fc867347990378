const quantile = (values, share) =>
  values.toSorted((one, other) => one - other)[Math.round((values.length - 1) * share)];

export const median = (values) => quantile(values, 0.5);

/** The median, and the quartiles around it. */
export function spread(values, digits, unit) {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(values, share).toFixed(digits));
  return `${middle}${unit} (${low} to ${high})`;
}

/** Measures each subject once a round, in an order that rotates. Returns each one's values, after the warm-up. */
export async function interleave(subjects, rounds, measure, warmUp = Math.ceil(rounds / 3)) {
  const values = Object.fromEntries(subjects.map((subject) => [subject, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const subject = subjects[(turn + round + warmUp) % subjects.length];
      const value = await measure(subject);
      if (round >= 0) values[subject].push(value);
    }
  }
  return values;
}

/** Each round is compared with the bare one of the same round. */
export const ratios = (values, subject) =>
  spread(
    values[subject].map((value, round) => value / values.bare[round]),
    2,
    '×',
  );
