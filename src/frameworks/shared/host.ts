import type { Inherited } from './inherited'
import type { Registration } from './registration'
import { elementOf, type Target } from './target'

/** A reactive dependency: `track` subscribes the current render, and `notify` runs it again. */
export interface Trigger {
  track(): void
  notify(): void
}

/**
 * What an adapter supplies for one component, in a framework that tracks what is read. React and
 * Preact supply a `Runtime` instead.
 */
export interface Host {
  readonly inherited: () => Inherited
  /**
   * After the mount, calls `sync` with the result of `compute`, and again whenever something that
   * `compute` read changes. Calls `release` on unmount. Does nothing on a server.
   */
  register<T>(compute: () => T, registration: Registration<T>): void
  trigger(): Trigger
  /** Reads the value of the framework's own kind of ref or signal. */
  readonly unwrap?: (value: unknown) => unknown
  /** Makes a callback run as the framework's own event listeners do. */
  readonly wrap?: <A extends unknown[]>(
    callback: (...args: A) => unknown,
  ) => (...args: A) => unknown
}

type Reader = Pick<Host, 'unwrap'>

/** A value, or a function that gives it. */
export type MaybeGetter<T> = T | (() => T)

/** The options whose value can be a function, which must not be called as a getter. */
export type FunctionOption =
  'when' | 'preventDefault' | 'args' | 'validate' | 'onResult' | 'handler'

const FUNCTION_OPTIONS: readonly string[] = [
  'when',
  'preventDefault',
  'args',
  'validate',
  'onResult',
  'handler',
] satisfies FunctionOption[]

/** Options that can change: a function gives them all, or gives one of them. */
export type Changing<O> = MaybeGetter<{
  readonly [F in keyof O]: F extends FunctionOption ? O[F] : MaybeGetter<O[F]>
}>

export const unwrap = (host: Reader, value: unknown): unknown =>
  host.unwrap ? host.unwrap(value) : value

/** The present value of an argument. */
export function read(host: Reader, argument: unknown): unknown {
  const value = unwrap(host, argument)
  return typeof value === 'function' ? value() : value
}

function readOption(host: Reader, name: string, value: unknown): unknown {
  if (name !== 'target') return (FUNCTION_OPTIONS.includes(name) ? unwrap : read)(host, value)
  // The element is read so that the framework tracks it. The ref itself is passed on, because a
  // plain ref has to be read again later.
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
