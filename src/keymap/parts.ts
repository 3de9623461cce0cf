import type { Dispatcher } from './dispatcher'
import type { Effects } from './effects'
import type { Environment } from './environment'
import type { HeldKeys } from './held-keys'
import type { Registry } from './registry'

/** Where a keymap and its layers keep their parts. Registered, so the ESM and CommonJS builds agree. */
export const CORE: unique symbol = /* @__PURE__ */ Symbol.for('keychart.core')

/** The state of a keymap. Each part is the only writer of its own fields, so all are read-only here. */
export interface Parts {
  readonly registry: Readonly<Registry>
  readonly heldKeys: Readonly<HeldKeys>
  readonly environment: Readonly<Environment>
  readonly effects: Readonly<Effects>
  readonly dispatcher: Readonly<Dispatcher>
}
