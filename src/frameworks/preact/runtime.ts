import { createContext } from 'preact'
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks'
import type { Runtime, Inherited } from '../shared/index'
import type { Keymap } from '../../index'

export const KeymapContext = /* @__PURE__ */ createContext<Keymap | undefined>(undefined)
export const InheritedContext = /* @__PURE__ */ createContext<Inherited>({})

// When a layout effect throws, Preact 10 drops all others of that commit, and takes them as done.
// So an effect's dependencies keep changing until it has run.
function useReliableEffect(effect: () => void | (() => void), from?: unknown[]): void {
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

// Not the `useSyncExternalStore` of preact/compat, whose import changes Preact for the whole app. A
// first render may be a hydration, so it gives the server's value.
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
  useReliableEffect(() => subscribe(() => check.current?.()), [subscribe])
  return value
}

export const runtime: Runtime = {
  useOwnKeymap: () => useContext(KeymapContext),
  useInherited: () => useContext(InheritedContext),
  useState,
  useMemo,
  useLayoutEffect: useReliableEffect,
  useStore,
}
