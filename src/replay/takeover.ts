import type { AnyActorRef } from 'xstate'
import { hostOf, REPLAY_EDGE, type Keymap } from '../keymap/plugin-host'
import { createOverrides, type Overrides } from './overrides'

/** A replay's hold on a keymap, during which live keys reach no binding. */
export interface Takeover {
  readonly overrides: Overrides
  /** Releases what is held, calls `unload`, and gives the keymap back as it was. */
  end(unload: () => void): void
}

/** Gives a keymap's keyboard to a replay's actor. */
export function takeOver(keymap: Keymap, actor: AnyActorRef): Takeover {
  const host = hostOf(keymap)

  /** Nothing that is held or pending crosses between live keys and recorded ones. */
  function dropKeys(): void {
    host.input({ type: 'blur' }, true)
    host.input({ type: 'signal', channel: REPLAY_EDGE, data: null }, true)
  }

  host.dispatcher.send({ type: 'REPLAY', actor })
  const overrides = createOverrides(keymap)
  dropKeys()
  return {
    overrides,
    end(unload): void {
      dropKeys()
      unload()
      overrides.restore()
      // Keys that went down meanwhile reached no binding, and must not come up as if they had.
      host.releaseKeys()
      host.dispatcher.send({ type: 'DONE' })
    },
  }
}
