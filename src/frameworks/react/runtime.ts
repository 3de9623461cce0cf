import * as React from 'react'
import type { Keymap } from '../../index'
import { isServer, newExport, tooOldError, type Runtime, type Inherited } from '../shared/index'

export const KeymapContext = /* @__PURE__ */ React.createContext<Keymap | undefined>(undefined)
export const InheritedContext = /* @__PURE__ */ React.createContext<Inherited>({})

/** Every hook and component reads a context first, so React's version is checked here. */
function useContext<T>(context: React.Context<T>): T {
  // By feature, since preact/compat has this hook while it reports version 17.
  if (!newExport(React, 'useSyncExternalStore')) throw tooOldError('React', '18', React.version)
  return React.useContext(context)
}

export const runtime: Runtime = {
  useOwnKeymap: () => useContext(KeymapContext),
  useInherited: () => useContext(InheritedContext),
  useState: (initial) => React.useState(initial),
  useMemo: (make, from) => React.useMemo(make, from),
  // React 18 warns of a layout effect on a server, where neither kind runs.
  useLayoutEffect: (effect, from) =>
    (isServer() ? React.useEffect : React.useLayoutEffect)(effect, from),
  useStore: (subscribe, now, before) =>
    newExport(React, 'useSyncExternalStore')(subscribe, now, before),
}
