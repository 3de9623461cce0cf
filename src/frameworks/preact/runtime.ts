import { createContext } from 'preact'
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks'
import type { Runtime, Scope } from '../shared/index'
import type { Keymap } from '../../index'

export const KeymapContext = /* @__PURE__ */ createContext<Keymap | undefined>(undefined)
export const ScopeContext = /* @__PURE__ */ createContext<Scope>({})

// When a layout effect throws, Preact 10 drops all others of that commit, and takes them as done.
// So an effect's dependencies keep changing until it has run.
function useCommit(effect: () => void | (() => void), from?: unknown[]): void {
  const state = useRef({ ran: false, tries: 0 }).current
  if (!state.ran) state.tries++
  useLayoutEffect(
    () => {
      state.ran = true
      return effect()
    },
    from && [...from, state.tries],
  )
}

// The one in preact/compat would change how Preact treats the whole app. A first render may be a
// hydration, so it gives what the server gave.
function useStore<T>(
  subscribe: (listener: () => void) => () => void,
  now: () => T,
  before: () => T,
): T {
  const [, render] = useState({})
  const check = useRef<(() => void) | undefined>(undefined)
  const value = check.current ? now() : before()
  useLayoutEffect(() => {
    check.current = (): void => {
      if (now() !== value) render({})
    }
    check.current()
  })
  useCommit(() => subscribe(() => check.current?.()), [subscribe])
  return value
}

export const runtime: Runtime = {
  useOwnKeymap: () => useContext(KeymapContext),
  useScope: () => useContext(ScopeContext),
  useState,
  useMemo,
  useCommit,
  useStore,
}
