/** Calls back many components. The first error is thrown once all have had their turn. */
export function callAll(callbacks: Iterable<() => void>): void {
  const errors: unknown[] = []
  for (const callback of [...callbacks])
    try {
      callback()
    } catch (error) {
      errors.push(error)
    }
  if (errors.length) throw errors[0]
}
