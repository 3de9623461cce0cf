import type { Voice } from './voice'

const MOST_NAMES = 3

/** The first few names, each once, and how many more there are. */
export function nameList(names: readonly (string | undefined)[], { say }: Voice): string {
  const distinct = [...new Set(names.map((name) => name || say('unnamed')))]
  const count = distinct.length - MOST_NAMES
  return (
    distinct.slice(0, MOST_NAMES).join(', ') + (count > 0 ? ` ${say('andMore', { count })}` : '')
  )
}
