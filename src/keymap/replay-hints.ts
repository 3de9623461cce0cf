import type { PluginHost } from './host'

/** What other plugins tell a keymap's replays. */
export interface ReplayHints {
  /** A framework's adapter binds here, so a handler may leave a render to be done after it. */
  hasFramework?: boolean
  /**
   * The keydowns in a field that a binding of `Any` took as commands, such as Vim's `dw`. A recording
   * keeps these. It takes all other characters that `Any` gets there for typing.
   */
  readonly commandKeys: WeakSet<KeyboardEvent>
  /** The channels whose signals open or close a dialog, which a framework may then have to render. */
  readonly dialogChannels: Set<string>
  /** Of those channels, the ones whose dialog is open. Each dialog adds and deletes its own. */
  readonly openDialogs: Set<string>
}

export const replayHintsOf = (host: PluginHost): ReplayHints =>
  host.shared('replay hints', () => ({
    commandKeys: new WeakSet<KeyboardEvent>(),
    dialogChannels: new Set<string>(),
    openDialogs: new Set<string>(),
  }))
