import type { Input, Keydown } from '../../parser/reading'
import { ALT, CONTROL, META } from '../../parser/step'
import type { Press } from '../../routing/press'
import { storeEvent, storeKey, storePlace } from './codec'
import type { Directory } from './directory'
import type { Happening } from './format'

/** Gives an event in the form that may be kept. That is known only later, once it has fired or not. */
export type Redactable = () => Happening | undefined

/** One key from down to up. */
interface Trip {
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

/** Whether a key could be a character of a password. Windows types with Control+Alt. */
const isSecret = ({ key, place }: Keydown): boolean =>
  !!place?.secret && key.printable && !(key.mods & (CONTROL | META) && !(key.mods & ALT))

/** Turns key input into stored events, and keeps a recording from being a key logger. */
export function createKeyLog(directory: Directory, keepTyping: boolean): KeyLog {
  const trips = new WeakMap<Keydown | KeyboardEvent, Trip>()
  const down = new Map<string, Trip>()
  let count = 0

  /** Nothing of a password is held on to, even in memory. */
  const either = (trip: Trip, open: Happening, anonymous?: Happening): Redactable => {
    if (trip.secret) open = anonymous!
    return () => (trip.open ? open : anonymous)
  }

  function noteDown(keydown: Keydown): Redactable {
    const { key, event, place } = keydown
    const secret = isSecret(keydown)
    // A key that was down before the recording began has no place, and may have been typing.
    const trip = {
      alias: `#${++count}`,
      secret,
      open: key.modifier || (!secret && !!place && (keepTyping || !place.text)),
    }
    trips.set(keydown, trip).set(event, trip)
    if (!key.fleeting) down.set(key.id, trip)
    const anonymous = { id: trip.alias, ...(key.fleeting && { fleeting: true }) }
    return either(
      trip,
      { type: 'down', key: storeKey(key), event: storeEvent(event) },
      { type: 'down', key: anonymous },
    )
  }

  function notePress(keydown: Keydown): Redactable | undefined {
    const { key, event, repeat, blocked } = keydown
    const trip = repeat ? down.get(key.id) : trips.get(keydown)
    if (trip && repeat) trips.set(event, isSecret(keydown) ? { ...trip, open: false } : trip)
    if (!trip || !keydown.place || (repeat && isSecret(keydown))) return
    const facts = { place: storePlace(keydown.place, directory), ...(blocked && { blocked }) }
    if (repeat)
      return either(trip, {
        type: 'repeat',
        key: storeKey(key),
        event: storeEvent(event),
        ...facts,
      })
    return either(
      trip,
      { type: 'press', id: key.id, ...facts },
      { type: 'press', id: trip.alias, ...facts },
    )
  }

  return {
    note(input): Redactable | undefined {
      if (input.type === 'down') return noteDown(input.keydown)
      if (input.type === 'press') return notePress(input.keydown)
      if (input.type !== 'up') return (down.clear(), (): Happening => ({ type: 'blur' }))
      const { id, reason, event } = input
      const trip = down.get(id)
      down.delete(id)
      const open: Happening = { type: 'up', id, reason, ...(event && { event: storeEvent(event) }) }
      return trip && either(trip, open, { type: 'up', id: trip.alias, reason })
    },
    opennessOf(event): () => boolean {
      const trip = trips.get(event)
      return () => trip?.open ?? true
    },
    disclose({ strokes, members }): void {
      for (const stroke of [...strokes, ...members]) {
        const trip = trips.get(stroke)
        if (trip && !trip.secret) trip.open = true
      }
    },
  }
}
