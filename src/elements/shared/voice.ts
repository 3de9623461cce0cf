import { html, nothing, type TemplateResult } from 'lit'
import {
  formatShortcut,
  ShortcutError,
  type FormatOptions,
  type Keys,
  type KeyToken,
} from '../../index'
import { defaultMessages, type MessageName, type Messages, type MessageValues } from './messages'

/** Puts messages and shortcuts into the user's language, for the user's keyboard. */
export interface Voice {
  readonly format: FormatOptions
  say(name: MessageName, values?: MessageValues): string
  /** A shortcut as text. One that cannot be read stays as it is. */
  text(keys: Keys, style?: FormatOptions['style']): string
  /** A shortcut as key caps, with its spoken form for screen readers. */
  caps(keys: Keys): TemplateResult
}

export function createVoice(messages: Messages | undefined, format: FormatOptions): Voice {
  function say(name: MessageName, values: MessageValues = {}): string {
    const message = messages?.[name] ?? defaultMessages[name]
    if (typeof message === 'function') return message(values)
    return message.replace(/{(\w+)}/g, (slot, key: string) =>
      Object.hasOwn(values, key) ? String(values[key]) : slot,
    )
  }

  const text = (keys: Keys, style = format.style): string =>
    ifReadable(() => formatShortcut(keys, { ...format, style })) ?? String(keys)

  const word = (name: 'then' | 'or', index: number): unknown =>
    index
      ? html`<span class="word" part="separator">${format.names?.[name] ?? name}</span>`
      : nothing

  const step = (tokens: KeyToken[], index: number): TemplateResult =>
    html`${word('then', index)}<span class="step"
        >${tokens.map(({ label }) => html`<kbd part="key">${label}</kbd>`)}</span
      >`

  function caps(keys: Keys): TemplateResult {
    const alternatives = ifReadable(() => formatShortcut(keys, { ...format, tokens: true }))
    if (!alternatives) return html`<span part="keys">${String(keys)}</span>`
    if (!alternatives.length) return html``
    // `Mod+S` and `Control+S` look the same, except on a Mac.
    const distinct = new Map(alternatives.map((steps) => [JSON.stringify(steps), steps]))
    return html`<span class="keys" part="keys" role="img" aria-label=${text(keys, 'spoken')}
      >${[...distinct.values()].map((steps, index) => [word('or', index), steps.map(step)])}</span
    >`
  }

  return { format, say, text, caps }
}

/** The content of a button that shows key caps, whose glyphs and short names cannot be spoken. */
export const spokenAs = (name: string, shown: TemplateResult): TemplateResult =>
  html`<span class="unseen">${name}</span><span aria-hidden="true">${shown}</span>`

/** What `read` gives, or undefined if it meets text that is no shortcut. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof ShortcutError) return undefined
    throw error
  }
}
