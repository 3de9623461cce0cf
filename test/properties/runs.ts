/** Seeded and quick. For a longer hunt, set `RUNS` and `SEED`. */
export const runs = (numRuns) => ({
  seed: +(process.env.SEED ?? 1),
  numRuns: +(process.env.RUNS ?? numRuns),
})
