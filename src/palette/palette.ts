import type { Binding, Keys } from '../index'
import type { SelfDisposing } from '../keymap/plugin-host'
import type { TextPart } from './fold-text'

/** The options of `createPalette`. */
export interface PaletteOptions {
  /** The keys of the command `keychart.palette`, which opens and closes it. `Mod+K` by default. With `''` there is no such command. */
  readonly keys?: Keys | undefined
  /** The description of that command. `'Command palette'` by default. */
  readonly description?: string | undefined
  /** The group of that command. */
  readonly group?: string | undefined
  /** Return false to leave a command out, such as one that only makes sense while it is held. */
  readonly filter?: ((binding: Binding) => boolean) | undefined
  /** How many items are listed at first, and added by each `showMore`. 50 by default. */
  readonly pageSize?: number | undefined
  /** The ids that were run last, newest first, as `onRecent` gave them in an earlier visit. */
  readonly recent?: readonly string[] | undefined
  /** Called with the ids that were run last, newest first, for you to save. */
  readonly onRecent?: ((ids: readonly string[]) => void) | undefined
  /** The document whose focus counts, for a palette in another window. The page's by default. */
  readonly document?: Document | undefined
}

/** A command that the palette offers. */
export interface PaletteItem {
  readonly id: string
  /** Its description, or else its id. */
  readonly label: string
  readonly group: string | undefined
  /** The keys that would fire it, in canonical form: the user's own, if there are any. */
  readonly keys: readonly string[]
  /** Whether it is listed first because it was run lately. */
  readonly recent: boolean
  /** `label`, split into what matched the query and what did not. */
  readonly labelParts: readonly TextPart[]
  /** The same for `group`. */
  readonly groupParts: readonly TextPart[]
}

/** Items that are listed under one heading. */
export interface PaletteGroup {
  /** Undefined for the recent commands, for those without a group, and for a search's results. */
  readonly name: string | undefined
  /** Whether these are the recent commands. */
  readonly recent: boolean
  readonly items: readonly PaletteItem[]
}

/** What a palette shows. It stays the same object while nothing changes. */
export interface PaletteSnapshot {
  readonly open: boolean
  readonly query: string
  /** The pages so far, in order. With a query, the best match is first. */
  readonly items: readonly PaletteItem[]
  /** The same items under their headings. A search's results are one group, ranked. */
  readonly groups: readonly PaletteGroup[]
  /** How many commands match, listed or not. */
  readonly total: number
}

/** A command palette without a screen. Its methods can be passed on by themselves. */
export interface Palette extends SelfDisposing {
  /** Notes the focus and the commands in reach. Call it before your dialog takes the focus. */
  readonly open: () => void
  readonly close: () => void
  /** Lists the commands whose description or group matches, whatever the case and accents. */
  readonly search: (query: string) => void
  /** Adds the next page to `items`. */
  readonly showMore: () => void
  /**
   * Closes the palette, waits for your dialog to go, returns the focus and runs the command.
   * Resolves to whether a handler took it.
   */
  readonly run: (id: string) => Promise<boolean>
  readonly getSnapshot: () => PaletteSnapshot
  /** Calls the listener after each change. Returns the function that unsubscribes. */
  readonly subscribe: (listener: (snapshot: PaletteSnapshot) => void) => () => void
  /** Closes it and unbinds its command. Disposing the keymap does that too. */
  readonly dispose: () => void
}
