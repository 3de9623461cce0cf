/** The largest keybindings file, in bytes. */
export const MAX_BYTES = 10_000_000
/** How deep brackets may nest, in a file, a `when` clause or a pattern. */
export const MAX_DEPTH = 100
/** How deep `args` may nest. The list and the entry around them take two levels of a file. */
export const MAX_ARGS_DEPTH = MAX_DEPTH - 2
/** The most characters in a pattern, and the most steps once its `{n,m}` are written out. */
export const MAX_PATTERN_SIZE = 2000
/** How many of a file's problems get the nearest valid name for an unknown one. */
export const MAX_SUGGESTIONS = 100
/** The most problems listed for one file. */
export const MAX_PROBLEMS = 100_000

/** Text in quotes for a message, cut short where it would bury the rest. */
export const excerpt = (text: string): string =>
  `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`

/** Whether a JSON value nests more than `levels` deep. `JSON.stringify` would overflow the stack. */
export const isDeeperThan = (levels: number, value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (levels < 1 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner)))
