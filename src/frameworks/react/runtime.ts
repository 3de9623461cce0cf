import {
  createContext,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react'
import { isServer, type Runtime, type Scope } from '../shared/index'
import type { Keymap } from '../../index'

export const KeymapContext = /* @__PURE__ */ createContext<Keymap | undefined>(undefined)
export const ScopeContext = /* @__PURE__ */ createContext<Scope>({})

export const runtime: Runtime = {
  useOwnKeymap: () => useContext(KeymapContext),
  useScope: () => useContext(ScopeContext),
  useState,
  useMemo,
  // React 18 warns of a layout effect on a server, where neither kind runs.
  useCommit: (effect, from) => (isServer() ? useEffect : useLayoutEffect)(effect, from),
  useStore: useSyncExternalStore,
}
