/** The fields of a keyboard event that keychart reads. A plain object with them will do. */
export interface KeyEventLike {
  /** `keydown` if left out. */
  readonly type?: string
  readonly key?: string
  readonly code?: string
  readonly keyCode?: number
  readonly location?: number
  readonly repeat?: boolean
  readonly isComposing?: boolean
  readonly ctrlKey?: boolean
  readonly altKey?: boolean
  readonly shiftKey?: boolean
  readonly metaKey?: boolean
  readonly defaultPrevented?: boolean
  readonly target?: unknown
  getModifierState?(key: string): boolean
}

/** What handlers get where the browser sent no event: the same key fields and methods. */
export function standIn(fields: KeyEventLike, type = fields.type ?? 'keydown'): KeyboardEvent {
  const source = fields as Partial<Event>
  const event = {
    type,
    key: fields.key ?? '',
    code: fields.code ?? '',
    keyCode: fields.keyCode ?? 0,
    location: fields.location ?? 0,
    repeat: !!fields.repeat,
    isComposing: !!fields.isComposing,
    ctrlKey: !!fields.ctrlKey,
    altKey: !!fields.altKey,
    shiftKey: !!fields.shiftKey,
    metaKey: !!fields.metaKey,
    defaultPrevented: !!fields.defaultPrevented,
    target: fields.target ?? null,
    getModifierState: (name: string): boolean =>
      fields.getModifierState?.(name) ??
      !!fields[`${name.replace('Control', 'ctrl').toLowerCase()}Key` as 'ctrlKey'],
    composedPath: (): unknown[] => (fields.target ? [fields.target] : []),
    preventDefault(): void {
      event.defaultPrevented = true
      source.preventDefault?.()
    },
    stopPropagation: (): void => source.stopPropagation?.(),
    stopImmediatePropagation: (): void => source.stopImmediatePropagation?.(),
  }
  return event as unknown as KeyboardEvent
}

/** The browser's own event behind `event`, or a stand-in for a plain object. */
export function asEvent(event: KeyEventLike): KeyboardEvent {
  // React's wrapper has the first, and jQuery's the second.
  const { nativeEvent, originalEvent } = event as Record<string, KeyEventLike | undefined>
  const native = nativeEvent ?? originalEvent ?? event
  return 'composedPath' in native ? (native as KeyboardEvent) : standIn(native)
}

/**
 * Calls `use` with the browser's event behind `given`. If that stops the event, the wrapper is
 * stopped too, since React and jQuery do their own bubbling and only ask the wrapper.
 */
export function withEvent<T>(given: KeyEventLike, use: (event: KeyboardEvent) => T): T {
  const event = asEvent(given)
  const wasStopped = event.cancelBubble
  const result = use(event)
  if (event.cancelBubble && !wasStopped) (given as Partial<Event>).stopPropagation?.()
  return result
}
