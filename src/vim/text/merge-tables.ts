import { parseKeys, writeKeys } from '../grammar/notation'
import type { Tables } from './table'

const keysOf = (name: string): string => writeKeys(parseKeys(name.replace('{char}', '')))

/** Joins tables. The app's commands take the place of built-in ones that they would clash with. */
export function mergeTables(builtIn: readonly Partial<Tables>[], app: Partial<Tables>): Tables {
  const merged = (Object.keys(builtIn[0] ?? {}) as (keyof Tables)[]).map((kind) => {
    // An app's action replaces a command of normal mode only: its `u` leaves visual mode's `u` alone.
    const rivals = /^(?:insert|objects)/.test(kind)
      ? []
      : [app.motions, app.operators, kind === 'actions' ? app.actions : {}]
    const taken = rivals.flatMap((table) => Object.keys(table ?? {}).map(keysOf))
    // An app's `sa` removes the built-in action `s`, which would run first. A motion or an operator is
    // never removed in this way, so an app's `ds` clashes with `d`, and `attachVim` throws.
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
