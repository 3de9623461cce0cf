import { ALT_GRAPH, type Input, type Key, type Keydown } from '../parser/reading'
import { ALT, CONTROL, META, modifierNames, SHIFT } from '../parser/step'
import { standIn } from './key-event'
import { learn } from './layout'
import { bitOf, keyValue, readKey, readKeyCached, type KeyReader } from './read-key'
import { chordTypes, levelAt } from './readings'

/** A key that is down. */
interface Down {
  readonly key: Key
  /** The modifier flag that events set while this key is down, or 0. After a `remap` it is not the key's `bit`. */
  readonly flag: number
  /** The browser does not set that flag, so only the key's own events tell its state. */
  noFlag: boolean
}

/** The physical keyboard, as far as events have shown it. */
export interface Keyboard extends KeyReader {
  readonly down: Map<string, Down>
  /** The flags of the keys in `down`. */
  flags: number
  capsLock: boolean
  /**
   * `CONTROL` if a Control key is down that Windows did not send for AltGr: the right one, or one
   * that was down before the last Control keydown. Otherwise 0.
   */
  realControl?: number
  /** Whether `hidesShift` held for the last event. */
  shiftHidden?: boolean
  /** The last key, if it was a dead key. The next one then types something other than usual. */
  dead?: [code: string, level: number] | undefined
  readonly emit: (input: Input) => void
}

export const createKeyboard = (
  reader: Pick<KeyReader, 'platform'> & Partial<KeyReader>,
  emit: Keyboard['emit'] = (): void => {},
): Keyboard => ({
  layout: { map: new Map(), seen: new Map() },
  ...reader,
  down: new Map(),
  flags: 0,
  capsLock: false,
  emit,
})

/** Notes a keydown and reads it. Gives nothing for the repeat of a key that is not held, as after a blur. */
export function keyDown(
  keyboard: Keyboard,
  event: KeyboardEvent,
  repeat = !!event.repeat,
): Keydown | undefined {
  const { keyCode } = event
  const { platform, down } = keyboard
  const code = codeOf(event)
  // Some TV remotes send a code and no key. Autofill sends neither.
  const raw = event.key || (code && 'Unidentified')
  if (!raw) return
  const value = keyValue(raw, code, event.shiftKey, platform)
  const id = code || value.toLowerCase()
  const flag = bitOf(value)
  if (flag === CONTROL && platform === 'windows') {
    // While AltGr is held, Windows repeats the left Control that it sent before it.
    if (code !== 'ControlRight' && keyboard.flags & ALT_GRAPH) return
    keyboard.realControl = code !== 'ControlRight' ? keyboard.flags & CONTROL : CONTROL
  }
  // After the numpad key, Windows sends a false keydown of the Shift that it hid.
  repeat ||= flag === SHIFT && !!keyboard.shiftHidden
  if (repeat && !down.has(id)) return (correct(keyboard, event), undefined)
  if (!repeat) release(keyboard, id)
  correct(keyboard, event, flag, value)
  if (flag && !repeat) release(keyboard, `?${flag}`)

  const mods = modifiersDown(keyboard)
  const composing = event.isComposing || keyCode === 229 || raw === 'Process'
  if (value === 'CapsLock' && platform === 'linux')
    // X11 reports the lock as on both when this press sets it and when it clears it.
    keyboard.capsLock = !keyboard.capsLock || !event.getModifierState?.('CapsLock')
  if (!flag && !composing) learnFrom(keyboard, raw, code, mods)

  let key = readKeyCached(keyboard, id, value, code, keyCode, mods)
  // A Mac sends no keyup for CapsLock, whatever `remap` makes of it.
  if ((composing || (value === 'CapsLock' && platform === 'mac')) && !flag)
    key = { ...key, noKeyup: true }
  const keydown: Keydown = { key, event, repeat, blocked: composing ? 'composing' : undefined }
  // WebKitGTK sets no flag for AltGr, nor for the key that it calls Super.
  const noFlag =
    flag === ALT_GRAPH
      ? !event.getModifierState?.(value)
      : flag === META && !event.metaKey && raw !== value
  if (!repeat) hold(keyboard, keydown, flag, noFlag)
  return keydown
}

/** Notes what a key typed, unless a lock, a command or a dead key has changed it. */
function learnFrom(keyboard: Keyboard, typed: string, code: string, mods: number): void {
  const { dead, layout, platform } = keyboard
  const level = levelAt(mods)
  keyboard.dead = typed === 'Dead' ? [code, level] : undefined
  const command = mods & (platform === 'mac' ? META | CONTROL : META | ALT)
  if (typed.length > 1 || typed === ' ' || !code || command || keyboard.capsLock) return
  if (mods && chordTypes(typed, code, mods, platform, layout)) return
  if (!dead) learn(layout, code, level, typed)
  // The Space after a dead key types that key's accent.
  else if (code === 'Space') learn(layout, ...dead, typed)
}

export function keyUp(keyboard: Keyboard, event: KeyboardEvent): void {
  const code = codeOf(event)
  const raw = event.key || (code && 'Unidentified')
  if (!raw) return
  const value = keyValue(raw, code, event.shiftKey, keyboard.platform)
  const id = code || idWithoutCode(keyboard, value, event)
  const flag = keyboard.down.get(id)?.flag ?? bitOf(value)
  if (flag === CONTROL) keyboard.realControl = 0
  release(keyboard, id, event)
  if (flag) release(keyboard, `?${flag}`, event)
  correct(keyboard, event, flag, value, true)
  // With both Shift keys down, Windows sends one keyup for the two.
  if (flag === SHIFT && keyboard.platform === 'windows') correct(keyboard, event)
}

/**
 * Brings the modifiers in line with an event's flags, except `own`, the flag of the event's
 * own key: browsers get that one wrong, so the keydown or keyup itself is believed.
 */
export function correct(
  keyboard: Keyboard,
  event: KeyboardEvent | MouseEvent,
  own = 0,
  value?: string,
  up?: boolean,
): void {
  keyboard.shiftHidden = hidesShift(keyboard, event as KeyboardEvent)
  let flags =
    (event.ctrlKey ? CONTROL : 0) |
    (event.altKey ? ALT : 0) |
    (event.shiftKey || keyboard.shiftHidden ? SHIFT : 0) |
    (event.metaKey ? META : 0) |
    // Firefox reports a Mac's Option as AltGr.
    (keyboard.platform !== 'mac' && event.getModifierState?.('AltGraph') ? ALT_GRAPH : 0)
  if (value !== 'CapsLock' || keyboard.platform !== 'linux')
    keyboard.capsLock = !!event.getModifierState?.('CapsLock')
  if (flags === keyboard.flags && !own) return

  // WebKitGTK raises the Meta flag for an Alt that calls itself Meta.
  if (own === ALT && (event as KeyboardEvent).key === 'Meta') own |= META
  for (const down of keyboard.down.values()) {
    down.noFlag &&= !(flags & down.flag)
    if (down.noFlag && value) flags |= down.flag
  }
  // Windows reports AltGr as Control and Alt.
  if ((flags | own) & ALT_GRAPH && flags & CONTROL && flags & ALT) flags &= ~(CONTROL | ALT)
  // On Windows the Control flag says nothing under AltGr, so only Control's own events count.
  if (
    keyboard.platform === 'windows' &&
    (own === ALT_GRAPH ? !up : flags & keyboard.flags & ALT_GRAPH)
  )
    flags = (flags & ~CONTROL) | (keyboard.flags & keyboard.realControl!)
  for (const [id, down] of keyboard.down) if (down.flag & ~flags & ~own) release(keyboard, id)
  for (let flag = 1; flag <= ALT_GRAPH; flag *= 2) {
    if (!(flag & flags & ~own & ~keyboard.flags)) continue
    // This modifier went down before the page had the focus. It is held, but fires no binding.
    const name = modifierNames(flag)[0] ?? 'AltGraph'
    const key = readKey(keyboard, `?${flag}`, name, '', 0, 0)
    hold(keyboard, { key, event: standIn({ key: name }), repeat: false }, flag, false)
  }
}

/** Forgets all held keys, since their keyups will go to another window. */
export function blur(keyboard: Keyboard): void {
  keyboard.down.clear()
  keyboard.flags = 0
  keyboard.emit({ type: 'blur' })
}

/**
 * With NumLock on, Shift turns a numpad digit into a navigation key. Windows then reports Shift as
 * up until that key is.
 */
export const hidesShift = ({ platform }: Keyboard, event: KeyboardEvent): boolean =>
  platform === 'windows' &&
  event.key?.length > 1 &&
  /^Numpad[\dD]/.test(event.code) &&
  event.getModifierState?.('NumLock')

function codeOf({ code }: KeyboardEvent): string {
  // Older Firefox calls the Meta keys OSLeft and OSRight.
  return !code || code === 'Unidentified' ? '' : code[0] === 'O' ? code.replace('OS', 'Meta') : code
}

/** With no code, keys pair by value. But `?` comes up as `/` if Shift has come up before it. */
function idWithoutCode(keyboard: Keyboard, value: string, event: KeyboardEvent): string {
  const id = value.toLowerCase()
  if (keyboard.down.has(id) || value.length > 1) return id
  correct(keyboard, event, 0, value)
  const changed = [...keyboard.down.values()].findLast(
    ({ key }) => !key.code && key.printable && key.mods !== modifiersDown(keyboard),
  )
  return changed?.key.id ?? id
}

function modifiersDown({ down }: Keyboard): number {
  let mods = 0
  for (const { key } of down.values()) mods |= key.bit
  return mods
}

function hold(keyboard: Keyboard, keydown: Keydown, flag: number, noFlag: boolean): void {
  if (!keydown.key.noKeyup) keyboard.down.set(keydown.key.id, { key: keydown.key, flag, noFlag })
  keyboard.flags |= flag
  keyboard.emit({ type: 'down', keydown })
}

/** Notes that a key is up. Without an `event`, its keyup counts as lost. */
function release(keyboard: Keyboard, id: string, event?: KeyboardEvent): void {
  const { down } = keyboard
  const flag = down.get(id)?.flag
  if (!down.delete(id)) return
  if (flag) keyboard.flags = [...down.values()].reduce((flags, other) => flags | other.flag, 0)
  keyboard.emit({ type: 'up', id, reason: event ? 'keyup' : 'lost', event })
  // A Mac sends no keyup for a key that comes up while Command is down.
  if (flag === META && keyboard.platform === 'mac')
    for (const [other, { key }] of down) if (!key.bit) release(keyboard, other)
}
