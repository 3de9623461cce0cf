import type { Host } from './host'
import { elementOf, type Target } from './target'

type Reader = Pick<Host, 'unwrap'>

/** A value, or a function that gives it. */
export type MaybeGetter<T> = T | (() => T)

/** The options whose value is, or can be, a function itself. */
export type Uncalled = 'when' | 'preventDefault' | 'args' | 'validate' | 'onResult' | 'handler'

const UNCALLED: readonly string[] = [
  'when',
  'preventDefault',
  'args',
  'validate',
  'onResult',
  'handler',
] satisfies Uncalled[]

/** Options that can change: a function gives them all, or gives one of them. */
export type Changing<O> = MaybeGetter<{
  readonly [F in keyof O]: F extends Uncalled ? O[F] : MaybeGetter<O[F]>
}>

export const unwrap = (host: Reader, value: unknown): unknown =>
  host.unwrap ? host.unwrap(value) : value

/** The present value of an argument. */
export function read(host: Reader, argument: unknown): unknown {
  const value = unwrap(host, argument)
  return typeof value === 'function' ? value() : value
}

function readOption(host: Reader, name: string, value: unknown): unknown {
  if (name !== 'target') return (UNCALLED.includes(name) ? unwrap : read)(host, value)
  // Read, so that it is tracked, but kept as it is, since a plain ref has to be looked at again.
  elementOf(value as Target)
  // A variable that is bound to an element is undefined at first, which must not mean the whole page.
  return value ?? null
}

/** The present value of each option. */
export const readOptions = <O extends object>(host: Reader, options: unknown): O =>
  Object.fromEntries(
    Object.entries(read(host, options) ?? {}).map(([name, value]) => [
      name,
      readOption(host, name, value),
    ]),
  ) as O
