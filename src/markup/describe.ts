import { isField } from './is-field'

const LONGEST = 120

/** What a help screen should call an element's shortcut. It is never what a user typed in a field. */
export const describe = (element: Element): string | undefined =>
  tidy(element.getAttribute('aria-label')) ??
  tidy(captionOf(element)) ??
  tidy(labelOf(element)) ??
  tidy(element.getAttribute('title')) ??
  tidy(element.getAttribute('placeholder'))

const tidy = (text: string | null | undefined): string | undefined =>
  text?.replace(/\s+/g, ' ').trim().slice(0, LONGEST) || undefined

function captionOf(element: Element): string | null {
  const { localName, type, value } = element as HTMLInputElement
  if (localName === 'input' && /^(button|submit|reset)$/.test(type)) return value
  return isField(element) ? null : element.textContent
}

// A label may wrap its field, whose options or text are no part of the name.
const labelOf = (field: Element): string =>
  [...((field as HTMLInputElement).labels?.[0]?.childNodes ?? [])]
    .map((node) => (node.contains(field) ? '' : node.textContent))
    .join('')
