import { detectPlatform, parseShortcut, type Platform } from '../index'
import type { Act } from './act'
import { keysForCharacter, keysForStep, type Chord } from './find-keys'
import { modifierAt } from './fixed-key'
import { loadLayout } from './layout'
import type { LayoutName } from './layouts/table'
import { createPhysicalKeys } from './physical-keys'
import { createReceiver, type KeyboardTarget } from './receiver'

/** Which keyboard to simulate. */
export interface KeyboardOptions {
  /** `'us'` by default. */
  readonly layout?: LayoutName | undefined
  /** By default the target keymap's, or else the one that a keymap would detect. */
  readonly platform?: Platform | undefined
  /**
   * React's or Preact's `act`, or any function that calls its argument at once. Each event is sent
   * inside it, so the app has rendered before the next one.
   */
  readonly act?: Act | undefined
}

/** A simulated keyboard. Keys are written as for `bind`, and all events are sent before a call returns. */
export interface TestKeyboard {
  /**
   * Presses and releases a shortcut or a sequence, adding any Shift, AltGr or Option that the layout
   * needs for it. Returns the last keydown, whose `defaultPrevented` a test can check.
   */
  press(keys: string): KeyboardEvent
  /** Like `press`, but the keys of the last step stay down. Holding a key again repeats it. */
  hold(keys: string): KeyboardEvent
  /** Lets go of held keys, or of all of them. */
  release(keys?: string): void
  /** The same as `hold`. */
  down(keys: string): KeyboardEvent
  /** The same as `release`. */
  up(keys?: string): void
  /** Sends auto-repeats of the key that went down last: one, unless told how many. */
  repeat(times?: number): void
  /** Types text as written, with Shift for capitals and dead keys for accents. */
  type(text: string): void
  /** The window loses focus, and the page never sees the held keys come up. */
  blur(): void
}

/**
 * Creates a keyboard that sends the events of a real one, for a layout and a system.
 *
 * @example
 * createKeyboard(document, { layout: 'fr' }).press('Mod+S')
 */
export function createKeyboard(
  target: KeyboardTarget,
  options: KeyboardOptions = {},
): TestKeyboard {
  // A bare 'fr' would pass for no options, and the test would run on the US layout.
  if (typeof options !== 'object')
    throw new TypeError(
      `createKeyboard() needs options such as { layout: 'fr' }, but got ${String(options)}.`,
    )
  const receiver = createReceiver(target, options.act)
  const platform =
    options.platform ??
    ('handle' in target ? target.getSnapshot?.().platform : undefined) ??
    detectPlatform()
  const layout = loadLayout(options.layout ?? 'us', platform)
  const keys = createPhysicalKeys(receiver, layout)

  // Every step is looked up before any is sent, so that an error leaves no key down.
  const chordsOf = (text: string): Chord[] =>
    parseShortcut(text).map((step) => keysForStep(step, layout))
  const lift = (codes: Iterable<string>): void => [...codes].reverse().forEach(keys.lift)
  const toPush = (codes: Chord): Chord =>
    codes.filter((code, i) => i === codes.length - 1 || !keys.down.has(code))
  const push = (codes: Chord): KeyboardEvent => codes.map(keys.push).at(-1)!

  function tap(steps: readonly Chord[]): KeyboardEvent | undefined {
    const held = steps.map((codes) => codes.at(-1)!).find((code) => keys.down.has(code))
    if (held) throw new Error(`[${held}] is down already. Release it before pressing it again.`)
    let event: KeyboardEvent | undefined
    for (const codes of steps.map(toPush)) {
      event = push(codes)
      lift(codes)
    }
    return event
  }

  function hold(text: string): KeyboardEvent {
    const steps = chordsOf(text)
    tap(steps.slice(0, -1))
    return push(toPush(steps.at(-1)!))
  }

  function release(text?: string): void {
    if (text === undefined) return lift(keys.down)
    const codes = chordsOf(text).at(-1)!
    if (!codes.some((code) => keys.down.has(code))) throw new Error(`"${text}" is not held.`)
    lift(codes)
  }

  return {
    press: (text) => tap(chordsOf(text))!,
    hold,
    release,
    down: hold,
    up: release,
    repeat(times = 1): void {
      if (!Number.isInteger(times) || times < 0)
        throw new RangeError(`repeat() needs a whole number, 0 or more, but got ${times}.`)
      // Only Windows repeats modifiers, so holding one elsewhere is silent rather than wrong.
      if (!keys.repeating && ![...keys.down].some(modifierAt))
        throw new Error('No key repeats: the one that went down last is not held.')
      for (let i = 0; i < times && keys.repeating; i++) keys.push(keys.repeating)
    },
    type(text): void {
      if (typeof text !== 'string')
        throw new TypeError(`type() needs a string, but got ${String(text)}.`)
      const characters = [...text.normalize().replace(/\r\n?/g, '\n')]
      tap(characters.flatMap((character) => keysForCharacter(character, layout, keys.capsLock)))
    },
    blur: keys.blur,
  }
}
