import { replayHintsOf, type Input, type PluginHost } from '../keymap/plugin-host'
import { ANY, mayType, type Keydown } from '../parser/reading'
import { isSecret } from '../platform/place'
import type { Press } from '../routing/press'
import type { Resolution } from '../routing/resolve'
import { keysUpTo } from './calls'
import { storeEvent, storeKey, storePlace } from './codec'
import type { Directory } from './directory'
import type { Action, StoredKey } from './format'

/** Gives an event in the form that may be kept. That is known only later, once it has fired or not. */
export type Redactable = () => Action | undefined

/** One key from down to up. */
interface LoggedKey {
  /** What its id becomes if it is anonymous. Two presses of one key do not share it. */
  readonly alias: string
  /** Whether the recording may say which key it was. */
  isNamed: boolean
  /** It was typing that a binding of `Any` took. It stays anonymous, and matches `Any` again. */
  matchedAny?: boolean
  /** An anonymous modifier is left out, since it would tell which letters were capitals. */
  readonly isModifier: boolean
  /** The modifiers that were down with it. They are named if it is. */
  readonly modifiers: readonly LoggedKey[]
  down?: Redactable
}

export interface KeyLog {
  /** The events to keep for an input. */
  note(input: Exclude<Input, { type: 'signal' }>): Redactable[]
  /** The `down` events of the keys that are held now. */
  held(): Redactable[]
  /** The keys of this press fired a binding, and so are no mere typing. */
  noteFired(press: Press): void
  /** A key that continues a shortcut whose earlier keys are named is named too. */
  noteStep(resolution: Resolution): void
  /** Names the keys that `Any` took as commands. Call it once their handlers have returned. */
  noteCommands(): void
  /** Gives a test of whether the recording may tell of an event's key. Undefined means never. */
  testOf(event: KeyboardEvent, asAny: boolean): (() => boolean) | undefined
  /** The same for the keys that a timer could be about: those that are pending, or hold a press. */
  testOfActiveKeys(): (() => boolean) | undefined
}

/** Turns key input into stored events, and keeps a recording from being a key logger. */
export function createKeyLog(host: PluginHost, directory: Directory, keepTyping: boolean): KeyLog {
  const { heldKeys, dispatcher } = host
  const { commandKeys } = replayHintsOf(host)
  /** Null for a secret key, of which nothing is held on to. */
  const byEvent = new WeakMap<KeyboardEvent, LoggedKey | null>()
  const byKeydown = new WeakMap<Keydown, LoggedKey>()
  const byId = new Map<string, LoggedKey>()
  let takenByAny: KeyboardEvent[] = []
  let isTypingSecret = false
  let count = 0

  function name(logged: LoggedKey | null | undefined): void {
    if (logged) for (const one of [logged, ...logged.modifiers]) one.isNamed = true
  }

  const either =
    (logged: LoggedKey, named: Action, anonymous: Redactable): Redactable =>
    () =>
      logged.isNamed ? named : logged.isModifier ? undefined : anonymous()

  const anonymousKey = ({ alias, matchedAny }: LoggedKey, noKeyup: boolean): StoredKey => ({
    id: alias,
    ...(noKeyup && { fleeting: true }),
    ...(matchedAny && { readings: [['Any', 0, ANY]] }),
  })

  function activeKeys(): (LoggedKey | undefined)[] {
    const { pending, presses } = dispatcher.state
    return [...(pending ? [pending] : []), ...presses].map(({ keystroke }) =>
      byKeydown.get(keystroke),
    )
  }

  function logDown(keydown: Keydown): Redactable {
    const { key, event, place } = keydown
    const { noKeyup } = key
    const modifiers = key.modifier ? [] : [...byId.values()].filter((one) => one.isModifier)
    const alias = key.modifier ? '' : `#${++count}`
    const logged: LoggedKey = { alias, isNamed: false, isModifier: key.modifier, modifiers }
    // A key that was down before the recording began has no place, and may have been typing.
    if (place ? keepTyping || !place.text : key.modifier) name(logged)
    // A modifier keeps the key that is held from being a tap.
    else if (key.modifier && activeKeys().some((one) => one?.isNamed)) name(logged)
    byKeydown.set(keydown, logged)
    byEvent.set(event, logged)
    if (!noKeyup) byId.set(key.id, logged)
    const named: Action = { type: 'down', key: storeKey(key), event: storeEvent(event) }
    return (logged.down = either(logged, named, () => ({
      type: 'down',
      key: anonymousKey(logged, noKeyup),
    })))
  }

  /**
   * All of a secret is one anonymous key, which still ends a sequence or a tap. One for each keydown
   * would tell the length, and which characters took a dead key or an input method.
   */
  function logSecret({ key, event, place }: Keydown): Redactable[] {
    byEvent.set(event, null)
    if (isTypingSecret || key.modifier || !place) return []
    isTypingSecret = true
    const id = `#${++count}`
    const stored = { path: directory.store(place.path), text: true, kept: true, owners: 1 }
    return [
      (): Action => ({ type: 'down', key: { id, fleeting: true }, secret: true }),
      (): Action => ({ type: 'press', id, place: stored }),
    ]
  }

  function noteDown(keydown: Keydown): Redactable[] {
    if (isSecret(keydown)) return logSecret(keydown)
    isTypingSecret = false
    // In a secret field a modifier is left out, until it turns out to be part of Shift+Tab or the like.
    const leftOut = heldKeys.all().filter((held) => held.key.bit && !byId.has(held.key.id))
    return [...leftOut, keydown].map(logDown)
  }

  function notePress(keydown: Keydown): Redactable[] {
    const { key, event, repeat, blocked, place } = keydown
    const logged = repeat ? byId.get(key.id) : byKeydown.get(keydown)
    if (isSecret(keydown)) return (byEvent.set(event, null), [])
    if (!logged || !place) return []
    byEvent.set(event, logged)
    const facts = { place: storePlace(place, directory), ...(blocked && { blocked }) }
    return [
      repeat
        ? either(
            logged,
            { type: 'repeat', key: storeKey(key), event: storeEvent(event), ...facts },
            () =>
              logged.matchedAny
                ? { type: 'repeat', key: anonymousKey(logged, false), ...facts }
                : undefined,
          )
        : either(logged, { type: 'press', id: key.id, ...facts }, () => ({
            type: 'press',
            id: logged.alias,
            ...facts,
          })),
    ]
  }

  function noteUp({ id, reason, event }: Extract<Input, { type: 'up' }>): Redactable[] {
    const logged = byId.get(id)
    if (!byId.delete(id) || !logged) return []
    // The flags of a Tab's keyup would tell that the password's first letter is a capital.
    const fields = event && !heldKeys.all().some(({ secret }) => secret) && storeEvent(event)
    const named: Action = { type: 'up', id, reason, ...(fields && { event: fields }) }
    return [either(logged, named, () => ({ type: 'up', id: logged.alias, reason }))]
  }

  for (const keydown of heldKeys.all()) if (!isSecret(keydown)) logDown(keydown)

  return {
    note(input): Redactable[] {
      if (input.type === 'down') return noteDown(input.keydown)
      if (input.type === 'press') return notePress(input.keydown)
      if (input.type === 'up') return noteUp(input)
      if (input.type === 'blur') byId.clear()
      return [(): Action => ({ type: input.type })]
    },
    held: () => heldKeys.all().flatMap((keydown) => byKeydown.get(keydown)?.down ?? []),
    noteFired(press): void {
      const typed = new Set<Keydown>()
      for (let step = press.cursor; step; step = step.from)
        if (step.names[0] === 'Any' && mayType(step.keystroke.key)) typed.add(step.keystroke)
      for (const keydown of keysUpTo(press.cursor)) {
        const logged = byKeydown.get(keydown)
        if (!typed.has(keydown)) name(logged)
        else if (logged && !logged.matchedAny) {
          logged.matchedAny = true
          takenByAny.push(keydown.event)
        }
      }
    },
    noteStep({ type, before, keystroke }): void {
      if (type === 'wait' && before && byKeydown.get(before.keystroke)?.isNamed)
        name(byKeydown.get(keystroke))
    },
    noteCommands(): void {
      for (const event of takenByAny) if (commandKeys.has(event)) name(byEvent.get(event))
      takenByAny = []
    },
    testOf(event, asAny): (() => boolean) | undefined {
      const logged = byEvent.get(event)
      return logged === null ? undefined : (): boolean => asAny || (logged?.isNamed ?? true)
    },
    testOfActiveKeys(): (() => boolean) | undefined {
      const active = activeKeys()
      if (active.length && !active.some(Boolean)) return
      return () => !active.length || active.some((one) => one?.isNamed || one?.matchedAny)
    },
  }
}
