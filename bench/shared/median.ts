/** The middle sample, to three digits. */
export const median = (samples: readonly number[]): number =>
  +samples.toSorted((a, b) => a - b)[samples.length >> 1]!.toPrecision(3)
