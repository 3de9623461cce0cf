import { formatText, formatTokens, type FormatOptions, type KeyToken } from '../parser/format'
import type { Keys } from '../parser/keys'
import { characterName } from '../parser/names'
import { detectPlatform } from './detect-platform'
import { familyOf, shiftedIn } from './known-layouts'
import { requestLayoutMap } from './layout'

/**
 * The keys of a shortcut, for key caps: a list of alternatives, each a list of steps, each a list
 * of keys.
 * @throws {ShortcutError} if `keys` is no shortcut.
 */
export function formatShortcut(
  keys: Keys,
  options: FormatOptions & { readonly tokens: true },
): KeyToken[][][]
/**
 * A shortcut as people read it: `Mod+Shift+P` gives `⇧⌘P` on a Mac and `Ctrl+Shift+P` elsewhere.
 * @throws {ShortcutError} if `keys` is no shortcut.
 */
export function formatShortcut(
  keys: Keys,
  options?: FormatOptions & { readonly tokens?: false | undefined },
): string
export function formatShortcut(
  keys: Keys,
  options: FormatOptions & { readonly tokens?: boolean | undefined } = {},
): string | KeyToken[][][] {
  const platform = options.platform ?? detectPlatform()
  expectOneOf('platform', platform, ['mac', 'windows', 'linux'])
  expectOneOf('style', options.style ?? 'symbols', ['symbols', 'words', 'spoken', 'aria'])
  const layout = options.layout ?? browserLayout()
  const keyUnder = (symbol: string): string | undefined => layout && findKeyUnder(symbol, layout)
  const settings = { ...options, platform, layout, keyUnder }
  return options.tokens ? formatTokens(keys, settings) : formatText(keys, settings)
}

function expectOneOf(option: string, value: string, known: readonly string[]): void {
  if (!known.includes(value))
    throw new TypeError(`Unknown ${option} "${value}". Use one of: ${known.join(', ')}.`)
}

// Pairs as in known-layouts.ts, for keys that report their shifted character themselves. Matching
// has no need of them, so they stay out of `createKeymap`'s bundle.
const LABEL_FAMILIES: readonly (readonly [marks: RegExp, pairs: string])[] = [
  [/&/, ':/ù%<>$*'], // AZERTY
  [/^(?=.*;).*ý/, ";x¨'"], // Czech on Windows
  [/{/, '3#{[}]|x'], // Latin American
  [/^(?=.*=)(?=.*#).*é/, '2"3/6?;:<>,\'.x#|'], // Canadian French
  [/^(?=.*=).*#/, '2"3x\'@#~`x'], // British PC
  [/^(?=.*@)(?!.*&).*:/, '2"6&7\'8(9)0x-=^~@`;+:*'], // Japanese
]

/** The key that types a symbol with Shift, unless another key types it alone. */
function findKeyUnder(symbol: string, layout: ReadonlyMap<string, string>): string | undefined {
  const bases = [...layout.values()]
  if (!/^([!-/:-@[-`{-~]|Plus)$/.test(symbol) || bases.map(characterName).includes(symbol)) return
  const all = bases.join('')
  const more = LABEL_FAMILIES.find(([marks]) => marks.test(all))?.[1] ?? ''
  const family = more + (familyOf(all) ?? '')
  const base = bases.find((base) => characterName(shiftedIn(family, base) ?? '') === symbol)
  return base && characterName(base)
}

interface Answer {
  layout?: ReadonlyMap<string, string>
  awaited?: boolean
}

let answers: WeakMap<object, Answer> | undefined

// The browser answers later, so a call uses the last answer and asks for a fresh one.
function browserLayout(): ReadonlyMap<string, string> | undefined {
  const keyboard = (globalThis.navigator as { keyboard?: object } | undefined)?.keyboard
  if (!keyboard) return undefined
  const answer = (answers ??= new WeakMap()).get(keyboard) ?? {}
  answers.set(keyboard, answer)
  if (!answer.awaited) {
    answer.awaited = true
    requestLayoutMap((layout) => Object.assign(answer, { layout, awaited: false }))
  }
  return answer.layout
}
