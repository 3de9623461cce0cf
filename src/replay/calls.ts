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

/** A change that comes this soon after a handler, but not during it, is taken for that handler's. */
export const RENDER_MS = 250

/** Whether a notice tells of a key's own way, rather than of something that the app did. */
const isAboutKey = (notice: Notice): boolean =>
  notice.type === 'input'
    ? notice.input.type !== 'signal'
    : notice.type === 'phase'
      ? !!notice.press.cursor
      : notice.type === 'timer' || notice.type === 'resolution'

/**
 * Gives a test for each notice in turn: whether it is about a handler that a secret key called, or
 * about something that such a handler did, at once or in a render. Either would tell which key it was.
 */
export function secretCallTest({ effects, environment }: PluginHost): (notice: Notice) => boolean {
  let inSecretCall = false
  /** When a secret key last called a handler, if no other key has gone down since. */
  let calledAt: number | undefined
  return (notice) => {
    if (notice.type === 'phase' && notice.press.cursor) {
      const { cursor, shortcut } = notice.press
      inSecretCall = keysUpTo(cursor).some((key) => isSecret(key))
      if (inSecretCall && callbackOf(shortcut.binding, notice.phase)) calledAt = environment.now()
      return inSecretCall
    }
    if (notice.type === 'timer' || !effects.inHandler) inSecretCall = false
    if (notice.type === 'input' && notice.input.type === 'down' && !isSecret(notice.input.keydown))
      calledAt = undefined
    if (inSecretCall || calledAt === undefined || isAboutKey(notice)) return inSecretCall
    return Math.abs(environment.now() - calledAt) < RENDER_MS
  }
}
