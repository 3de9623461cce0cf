import { flipCase } from './find-keys'
import { fixedKey, modifierAt, positionKeyCode, usKeyCode } from './fixed-key'
import { isDead, type Layout } from './layout'
import type { LevelName } from './layouts/table'

/** The state of the physical keyboard, once a key has moved. */
export interface KeyState {
  readonly down: ReadonlySet<string>
  readonly capsLock: boolean
}

/** The fields of one key event. */
export interface KeyFields extends KeyboardEventInit {
  readonly key: string
  readonly code: string
  readonly keyCode: number
}

/** What a browser reports when a key moves. */
export interface KeyReport {
  readonly fields: KeyFields
  /** The character or the dead key's accent that the key types, unless it is a command. */
  readonly text: string | undefined
}

/** Describes the keydown or keyup of a key, as Chromium does on the layout's system. */
export function reportKey(code: string, state: KeyState, layout: Layout): KeyReport {
  const flags = readFlags(state, layout)
  if (layout.codes.includes(code)) return reportWritingKey(code, flags, layout)

  const fields = { ...flags, ...fixedKey(code), code }
  const isDown = state.down.has(code)
  const isAltGraph = code === 'AltRight' && layout.hasAltGraph
  if (isAltGraph) fields.key = 'AltGraph'
  // On a Japanese keyboard this key switches the input method.
  if (code === 'Backquote' && layout.name === 'jp')
    Object.assign(fields, { key: 'ZenkakuHankaku', keyCode: 244 })
  if (code === 'MetaRight') fields.keyCode = layout.platform === 'mac' ? 93 : 92
  if (layout.platform === 'linux') {
    // On X11 these flags tell the state before the event.
    if (isAltGraph) Object.assign(fields, { keyCode: 225, modifierAltGraph: !isDown })
    if (fields.key === 'Meta') fields.metaKey = !isDown
    // Chromium clears the flag with either Shift, though the other is still down.
    if (fields.key === 'Shift') fields.shiftKey = isDown
    if (fields.key === 'Alt' && flags.shiftKey) fields.key = 'Meta'
  }
  return {
    fields,
    text: fields.key.length === 1 && !isCommand(flags, layout) ? fields.key : undefined,
  }
}

type Flags = Record<
  `${'ctrl' | 'alt' | 'shift' | 'meta'}Key` | `modifier${'AltGraph' | 'CapsLock'}`,
  boolean
>

function readFlags({ down, capsLock }: KeyState, layout: Layout): Flags {
  const altGraph = layout.hasAltGraph && down.has('AltRight')
  const has = (modifier: string): boolean =>
    [...down].some((code) => modifierAt(code) === modifier && !(altGraph && code === 'AltRight'))
  // On Windows AltGr is Control+Alt, and Chromium clears both flags for it.
  const hidden = altGraph && layout.platform === 'windows'
  return {
    ctrlKey: has('Control') && !hidden,
    altKey: has('Alt') && !hidden,
    shiftKey: has('Shift'),
    metaKey: has('Meta'),
    modifierAltGraph: altGraph,
    modifierCapsLock: capsLock,
  }
}

const isCommand = ({ ctrlKey, altKey, metaKey }: Flags, { platform }: Layout): boolean =>
  ctrlKey || metaKey || (altKey && platform !== 'mac')

/** What a writing key types, if anything, and the fields that its system's rules decide. */
interface Written {
  readonly typed: string
  /** The event's `key`, before CapsLock and before a dead key is called Dead. */
  readonly key: string
  readonly keyCode: number
  readonly flags?: Partial<Flags>
}

function reportWritingKey(code: string, flags: Flags, layout: Layout): KeyReport {
  const { platform } = layout
  const written = { windows: onWindows, mac: onMac, linux: onLinux }[platform](code, flags, layout)
  const changed = { ...flags, ...written.flags }
  const ignoresLock =
    platform === 'mac' ? flags.shiftKey || flags.altKey || flags.metaKey : changed.modifierAltGraph
  const locked = (text: string): string =>
    flags.modifierCapsLock && !ignoresLock ? flipCase(text) : text
  const key = isDead(written.key) ? 'Dead' : locked(written.key) || 'Unidentified'
  return {
    fields: { ...changed, key, code, keyCode: written.keyCode, location: 0 },
    text: locked(written.typed) || undefined,
  }
}

function onLinux(code: string, flags: Flags, layout: Layout): Written {
  const own = layout.at(code, flags.shiftKey ? 'shift' : 'plain')
  const key =
    (flags.modifierAltGraph && layout.at(code, flags.shiftKey ? 'shiftAlt' : 'alt')) || own
  return { typed: isCommand(flags, layout) ? '' : key, key, keyCode: fixedKeyCode(code, layout) }
}

function onWindows(code: string, flags: Flags, layout: Layout): Written {
  const { ctrlKey, altKey, shiftKey, metaKey, modifierAltGraph } = flags
  const at = (plain: LevelName, shifted: LevelName): string =>
    layout.at(code, shiftKey ? shifted : plain)
  const own = at('plain', 'shift')
  const altGraph = modifierAltGraph || (ctrlKey && altKey)
  let typed = altKey ? '' : ctrlKey ? at('control', 'shiftControl') : own
  if (altGraph) typed = at('alt', 'shiftAlt')
  // Chromium takes the first level that has one character or a dead key.
  const isSingle = (text: string): boolean => text.length === 1 || isDead(text)
  return {
    typed: metaKey ? '' : typed,
    key: [typed, own, layout.at(code)].find(isSingle) ?? '',
    keyCode: fixedKeyCode(code, layout),
    // Control+Alt is reported as AltGr on a key that has an AltGr character.
    ...(altGraph &&
      isSingle(typed) && { flags: { ctrlKey: false, altKey: false, modifierAltGraph: true } }),
  }
}

function onMac(code: string, flags: Flags, layout: Layout): Written {
  const shift = flags.shiftKey ? 1 : 0
  const level = shift + (flags.altKey ? 2 : 0)
  const plain = layout.at(code, (['plain', 'shift', 'alt', 'shiftAlt'] as const)[level])
  const command = (['command', 'shiftCommand', 'altCommand', 'shiftAltCommand'] as const)[level]
  const result = flags.metaKey ? layout.at(code, command) : plain
  // The `keyCode` follows the character typed, or else the one without Option, if the US layout has it.
  const keyCode = code.startsWith('Digit')
    ? undefined
    : (usKeyCode(result[0]) ?? usKeyCode(layout.at(code, shift ? 'shift' : 'plain')[0]))
  return {
    typed: isCommand(flags, layout) ? '' : result,
    // Chromium asks whether a key is dead without Command, and reports the last of several characters.
    key: isDead(plain) ? plain : ([...result.normalize()].at(-1) ?? plain[0] ?? ''),
    keyCode: keyCode ?? (code === 'IntlBackslash' ? 192 : positionKeyCode(code)),
  }
}

/** A key's `keyCode` on Windows and Linux, which no modifier changes. */
function fixedKeyCode(code: string, layout: Layout): number {
  const usual = code.startsWith('Digit') ? undefined : usKeyCode(layout.at(code).replace(/\d/, ''))
  return layout.keyCodes?.[code] ?? usual ?? positionKeyCode(code)
}
