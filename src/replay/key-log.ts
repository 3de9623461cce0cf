import type { Input } from '../keymap/plugin-host'
import { mayType, type Keydown } from '../parser/reading'
import { keysOf, type Press } from '../routing/press'
import { storeEvent, storeKey, storePlace } from './codec'
import type { Directory } from './directory'
import type { Action } from './format'

/** Gives an event in the form that may be kept. That is known only later, once it has fired or not. */
export type Redactable = () => Action | undefined

/** One key from down to up. */
interface KeyLife {
  /** What its id becomes if it is anonymous. Two presses of one key do not share it. */
  readonly alias: string
  open: boolean
  readonly secret: boolean
}

export interface KeyLog {
  note(input: Input): Redactable | undefined
  /** The keys of this press fired a binding, and so are no mere typing. */
  disclose(press: Press): void
  /** Gives a test of whether an event's key may be known. */
  opennessOf(event: KeyboardEvent): () => boolean
}

const isSecret = ({ key, place }: Keydown): boolean => !!place?.secret && mayType(key)

/** Turns key input into stored events, and keeps a recording from being a key logger. */
export function createKeyLog(directory: Directory, keepTyping: boolean): KeyLog {
  const lives = new WeakMap<Keydown | KeyboardEvent, KeyLife>()
  const down = new Map<string, KeyLife>()
  let count = 0

  /** Nothing of a password is held on to, even in memory. */
  const either = (life: KeyLife, open: Action, anonymous?: Action): Redactable => {
    if (life.secret) open = anonymous!
    return () => (life.open ? open : anonymous)
  }

  function noteDown(keydown: Keydown): Redactable {
    const { key, event, place } = keydown
    const secret = isSecret(keydown)
    // A key that was down before the recording began has no place, and may have been typing.
    const life = {
      alias: `#${++count}`,
      secret,
      open: key.modifier || (!secret && !!place && (keepTyping || !place.text)),
    }
    lives.set(keydown, life).set(event, life)
    if (!key.noKeyup) down.set(key.id, life)
    const anonymous = { id: life.alias, ...(key.noKeyup && { fleeting: true }) }
    return either(
      life,
      { type: 'down', key: storeKey(key), event: storeEvent(event) },
      { type: 'down', key: anonymous },
    )
  }

  function notePress(keydown: Keydown): Redactable | undefined {
    const { key, event, repeat, blocked } = keydown
    const life = repeat ? down.get(key.id) : lives.get(keydown)
    if (life && repeat) lives.set(event, isSecret(keydown) ? { ...life, open: false } : life)
    if (!life || !keydown.place || (repeat && isSecret(keydown))) return
    const facts = { place: storePlace(keydown.place, directory), ...(blocked && { blocked }) }
    if (repeat)
      return either(life, {
        type: 'repeat',
        key: storeKey(key),
        event: storeEvent(event),
        ...facts,
      })
    return either(
      life,
      { type: 'press', id: key.id, ...facts },
      { type: 'press', id: life.alias, ...facts },
    )
  }

  return {
    note(input): Redactable | undefined {
      if (input.type === 'down') return noteDown(input.keydown)
      if (input.type === 'press') return notePress(input.keydown)
      if (input.type === 'field-click') return () => input
      if (input.type !== 'up') return (down.clear(), (): Action => ({ type: 'blur' }))
      const { id, reason, event } = input
      const life = down.get(id)
      down.delete(id)
      const open: Action = { type: 'up', id, reason, ...(event && { event: storeEvent(event) }) }
      return life && either(life, open, { type: 'up', id: life.alias, reason })
    },
    opennessOf(event): () => boolean {
      const life = lives.get(event)
      return () => life?.open ?? true
    },
    disclose(press): void {
      for (const key of keysOf(press)) {
        const life = lives.get(key)
        if (life && !life.secret) life.open = true
      }
    },
  }
}
