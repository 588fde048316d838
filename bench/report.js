/** Prints a figure beside its target. A missed target fails the run. */
export function report(label, value, unit, { atMost, atLeast } = {}) {
  const missed = value > atMost || value < atLeast;
  const target =
    atMost === undefined ? (atLeast === undefined ? '' : `at least ${atLeast}`) : `at most ${atMost}`;
  console.log(
    `${label.padEnd(58)}${value.toFixed(2).padStart(10)} ${unit.padEnd(4)} ${target}${missed ? '  MISSED' : ''}`,
  );
  if (missed) process.exitCode = 1;
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}
