// Which calls of handlers a recording keeps, and a replay compares.
import { callbackOf, type Notice, type PluginHost } from '../keymap/plugin-host'
import { isSecret } from '../platform/place'
import type { Cursor } from '../routing/cursor'
import type { HeldKey } from '../routing/keystroke'
import type { StoredCall } from './format'
import { isMask } from './stored-setup'

/**
 * Whether a phase counts as something that a key fired. A release follows from its press. A key that
 * an on-screen control lent to a binding is repeated by the game's ticks, and not as a key.
 */
export function isFiring({ phase, press: { shortcut, cursor } }: Notice<'phase'>): boolean {
  const { binding } = shortcut
  const isLent = !!cursor && !binding.shortcuts.some(({ text }) => text === shortcut.text)
  if (phase === 'onRelease' || isMask(binding) || isLent) return false
  return phase === 'onPress' || !!callbackOf(binding, phase)
}

/** Every key of every step. An earlier step may be a chord. */
export const keysUpTo = (cursor: Cursor | undefined): HeldKey[] =>
  cursor ? [...keysUpTo(cursor.from), ...cursor.members] : []

/** A call in words, such as `dialog: close` or `peek onHold`. */
export const callName = ({ name, phase }: Pick<StoredCall, 'name' | 'phase'>): string =>
  phase ? `${name} ${phase}` : name

/**
 * Gives a test for each notice in turn: whether it is about a handler that a secret key called, or
 * about something that such a handler did. Either would tell which key it was.
 */
export function secretCallTest({ effects }: PluginHost): (notice: Notice) => boolean {
  let inSecretCall = false
  return (notice) => {
    if (notice.type === 'phase' && notice.press.cursor)
      return (inSecretCall = keysUpTo(notice.press.cursor).some((key) => isSecret(key)))
    if (notice.type === 'timer' || !effects.inHandler) inSecretCall = false
    return inSecretCall
  }
}
