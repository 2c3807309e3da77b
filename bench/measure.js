export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

/** Microseconds of user and system time that this process has used. */
export function cpuMicros() {
  const { user, system } = process.cpuUsage()
  return user + system
}

/**
 * Runs each contender once a round, after a warm-up round, and returns the median of what each returned. The order
 * rotates, so that a machine that drifts favours nobody.
 */
export async function interleave(contenders, rounds = 7) {
  const names = Object.keys(contenders)
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round <= rounds; round++) {
    for (const offset of names.keys()) {
      const name = names[(round + offset) % names.length]
      const sample = await contenders[name]()
      if (round > 0) samples[name].push(sample)
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(samples[name])]))
}

export function report(label, value, unit) {
  console.log(`${label.padEnd(72)} ${Number(value.toPrecision(3))}${unit === 'x' ? '' : ' '}${unit}`)
}

/** Prints a figure beside its bar. A missed bar fails the run. */
export function reportBar(label, value, { atMost, atLeast, unit = 'x' }) {
  const met = atMost === undefined ? value >= atLeast : value <= atMost
  const bar = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`
  report(`${met ? 'met   ' : 'MISSED'} ${label} (${bar})`, value, unit)
  if (!met) process.exitCode = 1
}
