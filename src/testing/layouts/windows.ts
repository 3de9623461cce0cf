import type { LayoutName, LayoutTable, Level } from './layout-table'
import { LINUX_LAYOUTS } from './linux-layouts'

interface Differences {
  /** What the key beside the left Shift types, plain and with Shift. */
  readonly intlBackslash: string
  readonly altGraph?: Level
  readonly keyCodes?: LayoutTable['keyCodes']
}

/** The layouts that Windows ships, as they differ from XKB's. */
const DIFFERENCES: Record<LayoutName, Differences> = {
  us: { intlBackslash: '\\|' },
  dvorak: { intlBackslash: '\\|' },
  fr: {
    intlBackslash: '<>',
    altGraph: ['  ◌̃#{[|◌̀\\^@]}', '  €        ¤', '', ''],
    keyCodes: { BracketLeft: 221 },
  },
  de: {
    intlBackslash: '<>',
    altGraph: ['  ²³   {[]}\\', '@ €        ~', '', '|      µ'],
    keyCodes: { Backquote: 220, Equal: 221 },
  },
  ru: { intlBackslash: '\\/' },
}

export function windowsLayout(name: LayoutName): LayoutTable {
  const { intlBackslash, altGraph, keyCodes } = DIFFERENCES[name]
  const linux = LINUX_LAYOUTS[name]
  const levels = linux.levels.slice(0, 2).map(([digits, top, home, bottom], level): Level => [
    // XKB puts a tilde on the French Shift+², where Windows has nothing.
    name === 'fr' ? digits.replace('~', ' ') : digits,
    top,
    home,
    intlBackslash[level] + bottom.slice(1),
  ])
  return {
    levels: altGraph ? [...levels, altGraph] : levels,
    keyCodes: { ...linux.keyCodes, ...keyCodes, IntlBackslash: 226 },
  }
}
