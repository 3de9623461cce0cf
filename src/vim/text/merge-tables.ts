import { parseKeys, writeKeys } from '../grammar/notation'
import type { Tables } from './table'

const keysOf = (name: string): string => writeKeys(parseKeys(name.replace('{char}', '')))

/** Joins tables. The app's commands take the place of built-in ones that they would clash with. */
export function mergeTables(builtIn: readonly Partial<Tables>[], app: Partial<Tables>): Tables {
  const merged = (Object.keys(builtIn[0] ?? {}) as (keyof Tables)[]).map((kind) => {
    // An action of the app's is for normal mode, so what its keys do elsewhere stays.
    const rivals = /^(?:insert|objects)/.test(kind)
      ? []
      : [app.motions, app.operators, kind === 'actions' ? app.actions : {}]
    const taken = rivals.flatMap((table) => Object.keys(table ?? {}).map(keysOf))
    // `sa` displaces the action `s`. Displacing `d` for `ds` would take too much, so that is refused.
    const isMinor = kind !== 'motions' && kind !== 'operators'
    const clashes = (name: string): boolean =>
      taken.some(
        (keys) => keysOf(name).startsWith(keys) || (isMinor && keys.startsWith(keysOf(name))),
      )
    const entries = builtIn.flatMap((tables) => Object.entries(tables[kind] ?? {}))
    return [
      kind,
      { ...Object.fromEntries(entries.filter(([name]) => !clashes(name))), ...app[kind] },
    ]
  })
  return Object.fromEntries(merged) as Tables
}
