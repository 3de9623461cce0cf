import { createContext } from 'preact'
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks'
import type { Runtime, Scope } from '../adapter/index'
import type { Keymap } from '../index'

export const KeymapContext = /* @__PURE__ */ createContext<Keymap | undefined>(undefined)
export const ScopeContext = /* @__PURE__ */ createContext<Scope>({})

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
  useLayoutEffect(() => subscribe(() => check.current?.()), [subscribe])
  return value
}

export const runtime: Runtime = {
  useOwnKeymap: () => useContext(KeymapContext),
  useScope: () => useContext(ScopeContext),
  useState,
  useMemo,
  useCommit: useLayoutEffect,
  useStore,
}
