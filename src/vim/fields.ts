/** The element that an event went to, also inside a shadow root. */
export const originOf = (event: Event): Partial<HTMLInputElement> | undefined =>
  (event.composedPath()[0] ?? event.target ?? undefined) as Partial<HTMLInputElement> | undefined

export const isEditable = (element: unknown): boolean =>
  !!(element as Partial<Element> | undefined)?.matches?.('textarea, input, [contenteditable]')

/** Whether an event went to a password field, whose keys no macro or `.` may keep. */
export const isSecret = (event: Event): boolean => originOf(event)?.type === 'password'
