import { flipCase } from './fingering'
import { fixedKey, modifierAt } from './fixed-key'
import { ALTERNATE, isDead, SHIFTED, type Layout } from './layout'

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
  const isCommand =
    flags.metaKey || (layout.platform === 'mac' ? flags.ctrlKey : flags.ctrlKey !== flags.altKey)
  if (layout.characters.has(code)) return reportWritingKey(code, flags, isCommand, layout)

  const fields = { ...flags, ...fixedKey(code), code }
  const isDown = state.down.has(code)
  const isAltGraph = code === 'AltRight' && layout.hasAltGraph
  if (isAltGraph) fields.key = 'AltGraph'
  if (code === 'MetaRight') fields.keyCode = layout.platform === 'mac' ? 93 : 92
  if (layout.platform === 'linux') {
    // On X11 these flags tell the state before the event.
    if (isAltGraph) Object.assign(fields, { keyCode: 225, modifierAltGraph: !isDown })
    if (fields.key === 'Meta') fields.metaKey = !isDown
    // Chromium clears the flag with either Shift, though the other is still down.
    if (fields.key === 'Shift') fields.shiftKey = isDown
    if (fields.key === 'Alt' && flags.shiftKey) fields.key = 'Meta'
  }
  const types = fields.key.length === 1 && !isCommand && !(flags.ctrlKey && flags.altKey)
  return { fields, text: types ? fields.key : undefined }
}

type Flags = Record<
  `${'ctrl' | 'alt' | 'shift' | 'meta'}Key` | `modifier${'AltGraph' | 'CapsLock'}`,
  boolean
>

function readFlags({ down, capsLock }: KeyState, layout: Layout): Flags {
  const altGraph = layout.hasAltGraph && down.has('AltRight')
  const has = (modifier: string): boolean =>
    [...down].some((code) => modifierAt(code) === modifier && !(altGraph && code === 'AltRight'))
  const asControlAlt = altGraph && layout.platform === 'windows'
  return {
    ctrlKey: has('Control') || asControlAlt,
    altKey: has('Alt') || asControlAlt,
    shiftKey: has('Shift'),
    metaKey: has('Meta'),
    modifierAltGraph: altGraph,
    modifierCapsLock: capsLock,
  }
}

function reportWritingKey(
  code: string,
  flags: Flags,
  isCommand: boolean,
  layout: Layout,
): KeyReport {
  const { platform } = layout
  // Under Command a Mac reports the key unshifted, and in Latin.
  const underCommand = platform === 'mac' && flags.metaKey
  const levels = ((underCommand && layout.latinLegends) || layout.characters).get(code)!
  const controlAlt = flags.ctrlKey && flags.altKey
  const alternate = { mac: flags.altKey, windows: controlAlt, linux: flags.modifierAltGraph }[
    platform
  ]
  const shift = flags.shiftKey && !underCommand ? SHIFTED : 0
  const typed = levels[shift | (alternate ? ALTERNATE : 0)]

  let character = typed ?? levels[shift]
  if (character && flags.modifierCapsLock && !alternate && !underCommand)
    character = platform === 'mac' && shift ? character : flipCase(character)
  const key = !character ? 'Unidentified' : isDead(character) ? 'Dead' : character
  // Windows takes Control+Alt for AltGr on every key that has an AltGr character.
  const modifierAltGraph =
    flags.modifierAltGraph || (platform === 'windows' && controlAlt && !!typed)
  const types = typed && !isCommand && !(platform === 'linux' && controlAlt)
  return {
    fields: { ...flags, modifierAltGraph, key, code, keyCode: layout.keyCode(code), location: 0 },
    text: types ? character : undefined,
  }
}
