import { html, nothing, type TemplateResult } from 'lit'
import {
  formatShortcut,
  ShortcutError,
  validateShortcut,
  type FormatOptions,
  type Keys,
  type KeyToken,
} from '../../index'
import type { TextPart } from '../../palette/index'
import {
  hasRightToLeft,
  isolate,
  isolateInRightToLeft,
  isolateShortcut,
  RIGHT_TO_LEFT_MARK,
  startsWithLatinWord,
} from './bidi'
import { defaultMessages, type MessageName, type Messages, type MessageValues } from './messages'

/** Puts messages and shortcuts into the user's language, for the user's keyboard. */
export interface Localizer {
  readonly format: FormatOptions
  /** A message as plain text, for a label or a screen reader. */
  message(name: MessageName, values?: MessageValues): string
  /**
   * A message that is shown, with `keys` a shortcut that is formatted here. In Hebrew or Arabic
   * text, each value is isolated so that it keeps its own order.
   */
  sentence(name: MessageName, values: MessageValues, style?: FormatOptions['style']): string
  /** A shortcut as text. One that cannot be read stays as it is. */
  text(keys: Keys, style?: FormatOptions['style']): string
  /** A shortcut as key caps, with its spoken form for screen readers. */
  keyCaps(keys: Keys): TemplateResult
}

// The slots that hold the app's or the user's text, which may be in either direction.
const ISOLATED_SLOTS = ['name', 'clause', 'cause']

/** A filled-in message without its values, which may be in another language. */
const ownWords = (filled: string, values: MessageValues): string =>
  Object.values(values).reduce<string>((rest, value) => rest.replace(String(value), ''), filled)

export function createLocalizer(messages: Messages | undefined, format: FormatOptions): Localizer {
  function fill(name: MessageName, values: MessageValues): string {
    const template = messages?.[name] ?? defaultMessages[name]
    if (typeof template === 'function') return template(values)
    return template.replace(/{(\w+)}/g, (slot, key: string) =>
      Object.hasOwn(values, key) ? String(values[key]) : slot,
    )
  }

  function message(name: MessageName, values: MessageValues = {}): string {
    const filled = fill(name, values)
    return startsWithLatinWord(ownWords(filled, values)) ? RIGHT_TO_LEFT_MARK + filled : filled
  }

  const text = (keys: Keys, style = format.style): string =>
    ifReadable(() => formatShortcut(keys, { ...format, style })) ?? String(keys)

  function sentence(name: MessageName, values: MessageValues, style = format.style): string {
    const keys = values['keys'] as string | undefined
    const filled = keys === undefined ? values : { ...values, keys: text(keys, style) }
    const plain = message(name, filled)
    if (!hasRightToLeft(plain)) return plain
    const wrap = hasRightToLeft(ownWords(plain, filled)) ? isolateInRightToLeft : isolate
    const isolated = Object.entries(filled).map(([slot, value]) => {
      if (slot === 'keys') return [slot, isolateShortcut(value as string, wordsIn(keys!, style))]
      return [slot, ISOLATED_SLOTS.includes(slot) ? wrap(String(value)) : value]
    })
    return message(name, Object.fromEntries(isolated))
  }

  function wordsIn(keys: string, style: FormatOptions['style']): string[] {
    const tokens = ifReadable(() => formatShortcut(keys, { ...format, style, tokens: true })) ?? []
    return [...tokens.flat(2).map(({ label }) => label), format.names?.['then'] ?? '']
  }

  const word = (name: 'then' | 'or', index: number): unknown =>
    index
      ? html`<span class="word" part="separator">${format.names?.[name] ?? name}</span>`
      : nothing

  const step = (tokens: KeyToken[], index: number): TemplateResult =>
    html`${word('then', index)}<span class="step"
        >${tokens.map(({ label }) => html`<kbd part="key">${label}</kbd>`)}</span
      >`

  function keyCaps(keys: Keys): TemplateResult {
    const alternatives = ifReadable(() => formatShortcut(keys, { ...format, tokens: true }))
    if (!alternatives) return html`<span part="keys" dir="ltr">${String(keys)}</span>`
    if (!alternatives.length) return html``
    // `Mod+S` and `Control+S` look the same, except on a Mac.
    const distinct = new Map(alternatives.map((steps) => [JSON.stringify(steps), steps]))
    return html`<span class="keys" part="keys" role="img" aria-label=${text(keys, 'spoken')}
      >${[...distinct.values()].map((steps, index) => [word('or', index), steps.map(step)])}</span
    >`
  }

  return { format, message, sentence, text, keyCaps }
}

/** The content of a button that shows key caps, whose glyphs and short names cannot be spoken. */
export const withSpokenName = (name: string, shown: TemplateResult): TemplateResult =>
  html`<span class="unseen">${name}</span><span aria-hidden="true">${shown}</span>`

/**
 * Shows a description or a heading, with `content` in place of its plain text. One that mixes both
 * directions and starts with a Latin word takes the direction of the page.
 */
export const appText = (text: string | undefined, content: unknown = text): unknown =>
  text && startsWithLatinWord(text) ? html`<span class="mixed">${content}</span>` : content

/** Text with the parts that matched a search marked. */
export const markMatches = (parts: readonly TextPart[]): unknown =>
  appText(
    parts.map(({ text }) => text).join(''),
    parts.map(({ text, matched }) => (matched ? html`<mark part="match">${text}</mark>` : text)),
  )

/** What `read` gives, or undefined if it meets text that is no shortcut. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof ShortcutError) return undefined
    throw error
  }
}

/** Warnings about a shortcut, such as that the browser reserves it. A plain key needs none. */
export const keyWarnings = (
  key: string,
  localizer: Localizer,
  style?: FormatOptions['style'],
): string[] =>
  validateShortcut(key, localizer.format)
    .warnings.filter(({ code }) => code !== 'character-only')
    .map(({ code }) =>
      localizer.sentence(code === 'altgr' ? 'altGr' : 'reserved', { keys: key }, style),
    )

const MAX_NAMES = 3
// Arabic, Persian and Urdu have a comma of their own.
const ARABIC = /\p{Script=Arabic}/u

/** The first few names, each once, and how many more there are. */
export function nameList(names: readonly (string | undefined)[], { message }: Localizer): string {
  const distinct = [...new Set(names.map((name) => name || message('unnamed')))]
  const count = distinct.length - MAX_NAMES
  const shown = distinct.slice(0, MAX_NAMES)
  const words = message('conflict', { keys: '', names: '' })
  const isMixed = [...shown, message('unnamed'), words].some(hasRightToLeft)
  const wrap = hasRightToLeft(words) ? isolateInRightToLeft : isolate
  const list = (isMixed ? shown.map(wrap) : shown).join(ARABIC.test(words) ? '، ' : ', ')
  return count > 0 ? `${list} ${message('andMore', { count })}` : list
}
