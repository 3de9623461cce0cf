import { html, type LitElement, type ReactiveController, type TemplateResult } from 'lit'
import {
  createKeymap,
  createRecorder,
  type Keymap,
  type Recorder,
  type RecorderOptions,
  type RecorderResult,
} from '../../index'
import { hostOf, member, on, pathFrom, recorderPagesOf } from '../../keymap/plugin-host'
import { swallowKey } from './isolate-dialog'
import type { Localizer } from './localizer'

type Host = LitElement & { readonly keymap: Keymap | null | undefined }

/** How a recording ended. With `hadFocus`, the box had the focus and the element must move it. */
export type RecordingResult = RecorderResult & { readonly hadFocus: boolean }

/**
 * Has a keymap hear the host's keys before the page's listeners do, wherever it listens otherwise.
 * Radix, for one, takes Escape in the document's capture phase. Returns the undo.
 */
function listenFirst(keymap: Keymap, host: Host): () => void {
  const page = host.ownerDocument
  let last: KeyboardEvent | undefined
  const stopNoting = on<KeyboardEvent>(
    member(page, 'defaultView'),
    'keydown',
    (event) => (last = event),
    { capture: true },
  )
  // From the document, a key in a closed shadow root would look like typing in a secret field.
  const isConcealed = pathFrom(host).some((node) => (node as ShadowRoot).mode === 'closed')
  let unlisten: () => void
  try {
    unlisten = keymap.listen(isConcealed ? host : page)
  } catch (error) {
    // The keymap is disposed.
    stopNoting()
    throw error
  }
  const pages = recorderPagesOf(hostOf(keymap))
  pages.push(page)
  return () => {
    pages.splice(pages.indexOf(page), 1)
    unlisten()
    stopNoting()
    // The Escape that ended the recording may still be down.
    if (last?.defaultPrevented) swallowKey(last)
  }
}

/** Runs a recorder for an element, and draws the box that has the focus meanwhile. */
export class RecorderController implements ReactiveController {
  readonly #host: Host
  readonly #renderNow: () => void
  #recorder: Recorder | undefined
  #keymap: Keymap | null | undefined
  #options: RecorderOptions = {}
  #left = false

  constructor(host: Host, renderNow: () => void) {
    this.#host = host
    this.#renderNow = renderNow
    host.addController(this)
  }

  get active(): boolean {
    return !!this.#recorder
  }

  get preview(): string {
    return this.#recorder?.getSnapshot().preview ?? ''
  }

  async record(options: RecorderOptions): Promise<RecordingResult> {
    const host = this.#host
    this.cancel()
    this.#keymap = host.keymap
    this.#options = options
    const keymap = host.keymap ?? createKeymap({ target: null })
    const unlisten = listenFirst(keymap, host)
    const recorder = (this.#recorder = createRecorder(keymap))
    const isOwn = !host.keymap
    try {
      recorder.subscribe(() => host.requestUpdate())
      host.requestUpdate()
      this.#renderNow()
      host.renderRoot.querySelector<HTMLElement>('.capture')?.focus()
      this.#left = false
      const result = await recorder.start(options)
      return { ...result, hadFocus: this.#recorder === recorder && !this.#left && host.isConnected }
    } finally {
      if (this.#recorder === recorder) this.#recorder = undefined
      recorder.dispose()
      unlisten()
      if (isOwn) keymap.dispose()
      host.requestUpdate()
    }
  }

  cancel(): void {
    this.#recorder?.cancel()
  }

  hostUpdated(): void {
    if (this.#host.keymap !== this.#keymap) this.cancel()
  }

  hostDisconnected(): void {
    this.cancel()
  }

  /** Names the keys that end this recording. */
  hint({ message }: Localizer): string {
    const {
      maxSteps = 1,
      commitOnEnter = true,
      cancelOnEscape = true,
      clearOnBackspace = true,
    } = this.#options
    return [
      maxSteps > 1 && commitOnEnter && message('enterHint'),
      cancelOnEscape && message('escapeHint'),
      clearOnBackspace && message('backspaceHint'),
    ]
      .filter(Boolean)
      .join('\n')
  }

  /** Why the recorder refused the last keys, or `''`. */
  refusal({ message }: Localizer): string {
    const refusal = this.#recorder?.getSnapshot().refusal
    if (!refusal) return ''
    if (refusal.code === 'invalid') return refusal.message
    return message(refusal.code === 'no-spelling' ? 'noSpelling' : 'modifierRequired')
  }

  // Screen readers keep letters and arrows on a button, but pass them on in role `application`.
  box(localizer: Localizer, label: string): TemplateResult {
    const { preview } = this
    return html`<div
      class="capture"
      part="capture"
      role="application"
      tabindex="0"
      aria-label=${label}
      aria-describedby="capture-hint"
      @blur=${this.#leave}
    >
      ${preview ? localizer.keyCaps(preview) : html`<span class="muted">${localizer.message('pressKeys')}</span>`}
    </div>`
  }

  readonly #leave = ({ target }: FocusEvent): void => {
    // When the window loses the focus, the box stays the active element and has not been left.
    this.#left = this.#host.shadowRoot?.activeElement !== target
    this.cancel()
  }
}
