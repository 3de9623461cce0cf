import type { Platform } from '../index'
import { WRITING_ROWS, type LayoutName, type LayoutTable } from './layout-table'
import { LINUX_LAYOUTS } from './linux-layouts'
import { MAC_LAYOUTS } from './mac-layouts'
import { windowsLayout } from './windows-layout'

/** What each writing key types, by code and then by level. A dead key types a combining accent. */
export type Characters = ReadonlyMap<string, readonly (string | undefined)[]>

/** One layout on one system. */
export interface Layout {
  readonly name: LayoutName
  readonly platform: Platform
  readonly characters: Characters
  /** The US legends, which keyboards for other scripts print beside their own. */
  readonly latinLegends: Characters | undefined
  /** Whether the right Alt key is AltGr. */
  readonly hasAltGraph: boolean
  keyCode(code: string): number
}

/** The bit of a level that Shift sets. */
export const SHIFTED = 1
/** The bit of a level that AltGr or Option sets. */
export const ALTERNATE = 2

const TABLES: Record<Platform, (name: LayoutName) => LayoutTable> = {
  linux: (name) => LINUX_LAYOUTS[name],
  mac: (name) => MAC_LAYOUTS[name],
  windows: windowsLayout,
}

const US_KEY_CODES: Readonly<Record<string, number>> = {
  Semicolon: 186,
  Equal: 187,
  Comma: 188,
  Minus: 189,
  Period: 190,
  Slash: 191,
  Backquote: 192,
  IntlBackslash: 192,
  BracketLeft: 219,
  Backslash: 220,
  BracketRight: 221,
  Quote: 222,
}

export const isDead = (character: string): boolean => /^\p{M}$/u.test(character)

/** Looks a layout up, or throws an error that lists the choices. */
export function loadLayout(name: LayoutName, platform: Platform): Layout {
  assertKnown('platform', platform, TABLES)
  assertKnown('layout', name, LINUX_LAYOUTS)
  const table = TABLES[platform](name)
  const characters = readLevels(table)
  const us = readLevels(TABLES[platform]('us'))
  const usCodes = new Map<string | undefined, string>()
  for (const [code, [plain, shifted]] of us) {
    if (code !== 'IntlBackslash') usCodes.set(plain, code).set(shifted, code)
  }

  return {
    name,
    platform,
    characters,
    latinLegends: /[a-z]/.test(characters.get('KeyA')![0]!) ? undefined : us,
    hasAltGraph: platform !== 'mac' && table.levels.length > ALTERNATE,
    keyCode(code): number {
      // The digit row keeps its codes. Other keys take that of the US key with their character.
      const like = code.startsWith('Digit')
        ? code
        : (usCodes.get(characters.get(code)?.[0]) ?? code)
      return table.keyCodes?.[code] ?? US_KEY_CODES[like] ?? like.charCodeAt(like.length - 1)
    },
  }
}

function assertKnown(what: string, name: string, choices: object): void {
  if (Object.hasOwn(choices, name)) return
  throw new RangeError(`Unknown ${what} "${name}". Use one of: ${Object.keys(choices).join(', ')}.`)
}

function readLevels({ levels }: LayoutTable): Characters {
  const characters = new Map<string, (string | undefined)[]>()
  WRITING_ROWS.forEach((names, row) => {
    const typed = levels.map((level) => [...level[row]!.replaceAll('◌', '')])
    names.split(' ').forEach((name, column) => {
      const code = name.replace(/^\d$/, 'Digit$&').replace(/^[A-Z]$/, 'Key$&')
      characters.set(
        code,
        typed.map((keys) => keys[column]?.trim() || undefined),
      )
    })
  })
  return characters
}
