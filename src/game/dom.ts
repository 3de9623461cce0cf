/** The window that an element or a document is in, in any realm. */
export function windowOf(target: EventTarget): Window | undefined {
  const { defaultView, ownerDocument, window } = target as Partial<Document & Window>
  return defaultView ?? (ownerDocument as Document | null)?.defaultView ?? window
}
