import { alternativesOf, type Keys } from './keys'
import { capital, keyAt, speechOf, symbolOf, wordOf } from './label'
import { isCharacter } from './names'
import { parseSteps } from './parse'
import { mainModifier, MOD, modifierNames, SHIFT, type Platform, type Step } from './step'

/** How `formatShortcut` writes a shortcut. */
export interface FormatOptions {
  /** By default, the one that the page runs on. */
  readonly platform?: Platform | undefined
  /**
   * - `symbols`, the default: `⇧⌘P` on Apple devices, and words elsewhere.
   * - `words`: `Shift+Command+P`, `Ctrl+Shift+P`.
   * - `spoken`: `Control Shift P`, for a screen reader.
   * - `aria`: `Control+Shift+P`, for `aria-keyshortcuts`. What that cannot express is left out.
   */
  readonly style?: 'symbols' | 'words' | 'spoken' | 'aria' | undefined
  /**
   * Your words, by canonical name: `{ Control: 'Strg', Delete: 'Entf' }`. `then` and `or` are the
   * words between steps and between alternatives. Apple's symbols and the `aria` style stay.
   */
  readonly names?: Readonly<Record<string, string | undefined>> | undefined
  /** What each code types, for `[Code]` keys and the `aria` style: `keymap.getSnapshot().layout`. */
  readonly layout?: ReadonlyMap<string, string> | undefined
}

/** One key of a shortcut, to be drawn as a key cap. */
export interface KeyToken {
  /** The canonical name, with `Mod` resolved: `Meta`, `s`, `[KeyW]`. */
  readonly key: string
  /** What to show: `⌘`, `S`. */
  readonly label: string
  /** What a screen reader should say: `Command`, `S`. */
  readonly spoken: string
}

interface Settings extends FormatOptions {
  readonly platform: Platform
  /** The key that types a symbol with Shift on the user's layout, where that is known. */
  readonly keyUnder: (symbol: string) => string | undefined
}

/** The keys of each step of each alternative. */
export const formatTokens = (keys: Keys, settings: Settings): KeyToken[][][] =>
  alternativesOf(keys).map((text) =>
    parseSteps(text).map((step) => keysOf(step, settings).map((key) => tokenOf(key, settings))),
  )

/** A shortcut as one string. */
export function formatText(keys: Keys, settings: Settings): string {
  const { style, names } = settings
  const alternatives = formatTokens(keys, settings)
  if (style === 'aria') return [...new Set(alternatives.flatMap(ariaText))].join(' ')
  const texts = alternatives.map((steps) =>
    style === 'spoken'
      ? steps.map((step) => labels(step).join(' ')).join(` ${names?.['then'] ?? 'then'} `)
      : steps.map((step, i) => stepLabel(step, i === steps.length - 1, settings)).join(' '),
  )
  // `Mod+S` and `Control+S` are two alternatives on a Mac, and one elsewhere.
  return [...new Set(texts)].join(` ${names?.['or'] ?? 'or'} `)
}

function keysOf({ mods, keys }: Step, { platform, style, keyUnder }: Settings): string[] {
  // `aria-keyshortcuts` names keys, not characters: "?" is "Shift+/" on a US layout.
  const under = style === 'aria' && keys.length === 1 && keyUnder(keys[0]!)
  if (under) [mods, keys] = [mods | SHIFT, [under]]
  const modifiers = modifierNames(mods & MOD ? (mods ^ MOD) | mainModifier(platform) : mods)
  // The canonical order is Apple's. Other systems put their logo key first.
  if (platform !== 'mac' && style !== 'aria' && modifiers.at(-1) === 'Meta')
    modifiers.unshift(modifiers.pop()!)
  return [...modifiers, ...keys]
}

function tokenOf(key: string, settings: Settings): KeyToken {
  const { style = 'symbols', platform, names, layout } = settings
  const shown = style !== 'aria' && names?.[key] ? key : keyAt(key, layout)
  const spoken = speechOf(shown, settings)
  if (style === 'spoken') return { key, label: spoken, spoken }
  if (style === 'aria') return { key, label: ariaName(shown), spoken }
  const symbol = style === 'symbols' && platform === 'mac' ? symbolOf(shown) : undefined
  return { key, label: shown === 'Plus' ? '+' : (symbol ?? wordOf(shown, settings)), spoken }
}

const labels = (step: readonly KeyToken[]): string[] => step.map(({ label }) => label)

const isModifier = ({ key }: KeyToken): boolean => /^(?:Control|Alt|Shift|Meta)$/.test(key)

function stepLabel(step: readonly KeyToken[], last: boolean, settings: Settings): string {
  const symbols = step.filter((token) => isModifier(token) && token.label === symbolOf(token.key))
  const rest = step.slice(symbols.length)
  // A "+" that could be taken for the sign that joins keys is spelt out.
  const isPlain = last && symbols.length > 0 && rest.length === 1
  const words = labels(rest).map((label) =>
    label === '+' && !isPlain ? wordOf('Plus', settings) : label,
  )
  // After a symbol, so could the "-" that starts a chord.
  const gap = symbols.length && words.length > 1 && words[0] === '-' ? '+' : ''
  return labels(symbols).join('') + gap + words.join('+')
}

const NUMPAD: Readonly<Record<string, string>> = {
  Add: 'Plus',
  Subtract: '-',
  Multiply: '*',
  Divide: '/',
  Decimal: '.',
  Equal: '=',
  Comma: ',',
  ParenLeft: '(',
  ParenRight: ')',
}

// The attribute has no positions, so a key is named by what it types.
function ariaName(key: string): string {
  const name =
    /^\[Numpad(\d|Enter)]$/.exec(key)?.[1] ?? NUMPAD[key.replace(/^\[Numpad(\w+)]$/, '$1')] ?? key
  return isCharacter(name) ? capital(name) : name
}

// A value is modifiers and one key of a keyboard. A space would make two steps two alternatives.
function ariaText([step, ...later]: readonly (readonly KeyToken[])[]): string[] {
  const [key, ...others] = step!.filter((token) => !isModifier(token))
  const fits =
    key && !later.length && !others.length && !/^(?:Any$|Mouse|Wheel|Gamepad|\[\w)/.test(key.label)
  return fits ? [labels(step!).join('+')] : []
}
