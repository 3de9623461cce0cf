// Runs before each test file, and makes its `vm` context more like Node's main one.
import { runInContext } from 'node:vm'
import { afterAll, vi } from 'vitest'

// Vitest sets `global` to the context. A plain read would give `globalThis` in its place.
const context = Object.getOwnPropertyDescriptor(globalThis, 'global').value

// Node 20 adds this symbol to its main context only.
Symbol.dispose ??= Symbol.for('nodejs.dispose')

// Each read of a global in a context calls into Node, which makes the long tests a third slower.
// A top-level constant of the same name is found first, and costs nothing. `Date` is left out, since
// fake timers replace it.
runInContext(
  `const { Array, Boolean, Error, Function, JSON, Map, Math, Number, Object, Promise, Reflect,
    RegExp, Set, String, Symbol, WeakMap, WeakSet } = globalThis`,
  context,
)

// The files in one process share Node's own objects, such as `process.env` and `performance`.
afterAll(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})
