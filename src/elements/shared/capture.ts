import { html, type LitElement, type ReactiveController, type TemplateResult } from 'lit'
import {
  createKeymap,
  createRecorder,
  type Keymap,
  type Recorder,
  type RecorderOptions,
  type RecorderResult,
} from '../../index'
import type { Voice } from './voice'

type Host = LitElement & { readonly keymap: Keymap | null | undefined }

/** How a recording ended, and whether the box still had the focus, which then needs a new place. */
export type Captured = RecorderResult & { readonly hadFocus: boolean }

/** Runs a recorder for an element, and draws the box that has the focus meanwhile. */
export class Capture implements ReactiveController {
  readonly #host: Host
  readonly #drawNow: () => void
  #recorder: Recorder | undefined
  #keymap: Keymap | null | undefined
  #options: RecorderOptions = {}
  #left = false

  constructor(host: Host, drawNow: () => void) {
    this.#host = host
    this.#drawNow = drawNow
    host.addController(this)
  }

  get active(): boolean {
    return !!this.#recorder
  }

  get preview(): string {
    return this.#recorder?.getSnapshot().preview ?? ''
  }

  async record(options: RecorderOptions): Promise<Captured> {
    const host = this.#host
    this.cancel()
    this.#keymap = host.keymap
    this.#options = options
    const keymap = host.keymap ?? createKeymap({ target: null })
    // The app's keymap may listen elsewhere. This also comes before the page's other keymaps,
    // which skip prevented keys.
    const unlisten = keymap.listen(host)
    const recorder = (this.#recorder = createRecorder(keymap))
    const isOwn = !host.keymap
    try {
      recorder.subscribe(() => host.requestUpdate())
      host.requestUpdate()
      this.#drawNow()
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
  hint({ say }: Voice): string {
    const {
      maxSteps = 1,
      commitOnEnter = true,
      cancelOnEscape = true,
      clearOnBackspace = true,
    } = this.#options
    return [
      maxSteps > 1 && commitOnEnter && say('enterHint'),
      cancelOnEscape && say('escapeHint'),
      clearOnBackspace && say('backspaceHint'),
    ]
      .filter(Boolean)
      .join('\n')
  }

  /** Why the last try was refused, or else nothing. */
  refusal({ say }: Voice): string {
    const refusal = this.#recorder?.getSnapshot().refusal
    if (!refusal) return ''
    if (refusal.code === 'invalid') return refusal.message
    return say(refusal.code === 'no-spelling' ? 'noSpelling' : 'modifierRequired')
  }

  // On a button, a screen reader would keep letters and arrows for itself. This role passes them on.
  box(voice: Voice, label: string): TemplateResult {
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
      ${preview ? voice.caps(preview) : html`<span class="muted">${voice.say('pressKeys')}</span>`}
    </div>`
  }

  readonly #leave = ({ target }: FocusEvent): void => {
    // When the whole window loses the focus, the box is still where it would come back to.
    this.#left = this.#host.shadowRoot?.activeElement !== target
    this.cancel()
  }
}
