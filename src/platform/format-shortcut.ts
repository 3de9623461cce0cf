import { formatText, formatTokens, type FormatOptions, type KeyToken } from '../parser/format'
import type { Keys } from '../parser/keys'
import { detectPlatform } from './detect-platform'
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
  const settings = { ...options, platform, layout: options.layout ?? browserLayout() }
  return options.tokens ? formatTokens(keys, settings) : formatText(keys, settings)
}

function expectOneOf(option: string, value: string, known: readonly string[]): void {
  if (!known.includes(value))
    throw new TypeError(`Unknown ${option} "${value}". Use one of: ${known.join(', ')}.`)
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
