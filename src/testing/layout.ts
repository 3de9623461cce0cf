import type { Platform } from '../index'
import { LINUX_LAYOUTS } from './layouts/linux'
import { MAC_LAYOUTS } from './layouts/mac'
import {
  WRITING_CODES,
  type LayoutName,
  type LayoutTable,
  type LayoutTables,
  type Level,
  type LevelName,
} from './layouts/table'
import { WINDOWS_LAYOUTS } from './layouts/windows'

/** One layout on one system. */
export interface Layout {
  readonly name: LayoutName
  readonly platform: Platform
  /** The writing keys that it has. */
  readonly codes: readonly string[]
  /** The US layout, which keyboards for other scripts print beside their own. */
  readonly latinLegends: Layout | undefined
  /** Whether the right Alt key is AltGr. */
  readonly hasAltGraph: boolean
  /** The `keyCode`s that do not follow the usual rule. */
  readonly keyCodes: LayoutTable['keyCodes']
  /** What a key types, or `''`. A dead key gives its accent after a dotted circle: see `isDead`. */
  at(code: string, level?: LevelName): string
}

const TABLES: Readonly<Record<Platform, LayoutTables>> = {
  windows: WINDOWS_LAYOUTS,
  mac: MAC_LAYOUTS,
  linux: LINUX_LAYOUTS,
}

const SAME_AS: Partial<Record<LevelName, LevelName>> = {
  command: 'plain',
  shiftCommand: 'command',
  altCommand: 'alt',
  shiftAltCommand: 'shiftAlt',
}

export const isDead = (typed: string): boolean => typed.startsWith('◌')

/** A dead key's accent, as it types it before Space. Other characters stay as they are. */
export const withoutDead = (typed: string): string => typed.replace('◌', '')

/** The layouts that a system has. Throws for an unknown system. */
export function layoutsOn(platform: Platform): LayoutName[] {
  assertKnown('platform', platform, Object.keys(TABLES))
  return Object.keys(TABLES[platform]) as LayoutName[]
}

export function assertKnown(what: string, name: string, choices: readonly string[]): void {
  if (!choices.includes(name))
    throw new RangeError(`Unknown ${what} "${name}". Use one of: ${choices.join(', ')}.`)
}

/** Looks a layout up, or throws an error that lists the choices. */
export function loadLayout(name: LayoutName, platform: Platform): Layout {
  assertKnown('layout', name, layoutsOn(platform))
  const { keyCodes, ...written } = TABLES[platform][name]!
  const levels = new Map(Object.entries(written).map(([level, rows]) => [level, readLevel(rows)]))

  function at(code: string, level: LevelName = 'plain'): string {
    const same = !levels.has(level) && platform === 'mac' && SAME_AS[level]
    // No key is dead under Command.
    return same ? withoutDead(at(code, same)) : (levels.get(level)?.get(code) ?? '')
  }

  return {
    name,
    platform,
    codes: [...new Set([...levels.values()].flatMap((level) => [...level.keys()]))],
    latinLegends: /[a-z]/.test(at('KeyA')) ? undefined : loadLayout('us', platform),
    hasAltGraph: platform !== 'mac' && levels.has('alt'),
    keyCodes,
    at,
  }
}

/** What Chromium's `getLayoutMap` gives. Whoever writes another script has the US layout too. */
export function layoutMapOf(layout: Layout): Map<string, string> {
  const { codes, at } = layout.latinLegends ?? layout
  return new Map(codes.filter((code) => at(code)).map((code) => [code, withoutDead(at(code))]))
}

function readLevel(rows: Level): Map<string, string> {
  const typed = new Map<string, string>()
  WRITING_CODES.forEach((codes, row) => {
    const cells = rows[row]!.match(/◌?(?:❲.+?❳|.)/gu) ?? []
    codes.forEach((code, column) => {
      const cell = cells[column] ?? ' '
      if (cell !== ' ') typed.set(code, cell.replace(/[❲❳]/g, ''))
    })
  })
  return typed
}
