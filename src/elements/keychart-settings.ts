import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit'
import type { Keymap, KeymapSnapshot, RecorderOptions } from '../index'
import { hostOf, member, on, type BindingData } from '../keymap/plugin-host'
import type { Settings } from '../settings/index'
import { createSearch } from './settings/search'
import { createKeyIndex, type KeyIndex } from './settings/key-index'
import { defaultSettings, watchSettings } from './settings/default-settings'
import { list } from './settings/list'
import { PAGE_SIZE, type Model, type State } from './settings/model'
import { focusControl, handleKeydown } from './settings/focus'
import { notices } from './settings/notices'
import { searchBar } from './settings/search-bar'
import { settingsStyles } from './settings/styles'
import { toolbar } from './settings/toolbar'
import { widgetStyles } from './settings/widgets'
import { RecorderController } from './shared/recorder-controller'
import { KeymapElement, memo } from './shared/keymap-element'
import { controls, theme } from './shared/styles'

/**
 * A whole settings screen for the commands of a keymap: the bindings that have an `id`.
 * @example document.querySelector('keychart-settings').keymap = keymap
 */
export class KeychartSettings extends KeymapElement {
  static override properties: PropertyDeclarations = {
    settings: { attribute: false },
    options: { attribute: false },
    headingLevel: { type: Number, attribute: 'heading-level' },
  }
  static override styles: CSSResultGroup = [theme, controls, settingsStyles, widgetStyles]

  /** By default the keymap's own. If it has none, they are made, and outlive the element. */
  declare settings: Settings | null | undefined
  /** How new keys are recorded, as for `createRecorder`. Here `maxSteps` is 2 by default. */
  declare options: RecorderOptions | undefined
  /** The level of the groups' headings. 2 by default. */
  declare headingLevel: number | undefined

  #state: State = { search: { text: '', keys: '', filter: 'all' }, limit: PAGE_SIZE }
  #settings: Settings | undefined
  #unsubscribe: (() => void) | undefined
  #stopTakingEscape: (() => void) | undefined
  #observer: IntersectionObserver | undefined
  readonly #capture = new RecorderController(this, () => this.performUpdate())
  readonly #bindings = memo<[Keymap, changesWith: unknown], BindingData[]>((keymap) =>
    hostOf(keymap).registry.all(),
  )
  readonly #index = memo(createKeyIndex)
  readonly #search = memo(createSearch)
  readonly #model = this.#createModel()

  override connectedCallback(): void {
    super.connectedCallback()
    // An Escape that answers the screen's question must not close a panel around it. Radix, for
    // one, takes Escape in the document's capture phase, so the screen takes it at the window.
    const takeEscape = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && event.composedPath().includes(this.renderRoot))
        this.#keydown(event)
    }
    const view = member(this.ownerDocument, 'defaultView')
    this.#stopTakingEscape = on(view, 'keydown', takeEscape, { capture: true })
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#stopTakingEscape?.()
    this.#follow(undefined)
    this.#state = { ...this.#state, task: undefined }
    this.#observer?.disconnect()
  }

  protected override watchedState(snapshot: KeymapSnapshot): readonly unknown[] {
    return [...super.watchedState(snapshot), snapshot.bindings]
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { keymap } = this
    const isShown = keymap && this.isInPage && !hostOf(keymap).isDisposed()
    this.#follow(isShown ? (this.settings ?? defaultSettings(keymap)) : undefined)
    if (!isShown || changed.has('keymap') || changed.has('settings'))
      this.#state = { ...this.#state, task: undefined }
  }

  protected override render(): unknown {
    if (!this.#settings) return nothing
    const model = this.#model
    const { commands, ready } = this.#settings.getSnapshot()
    const { search, task } = this.#state
    const keys = task?.type === 'search' ? this.#capture.preview : search.keys
    const found = this.#search(commands, model.index, model.localizer)({ ...search, keys })
    return html`<div aria-busy=${!ready} @keydown=${this.#keydown}>
      ${searchBar(model)} ${toolbar(model, found.length)} ${notices(model)}
      ${list(model, found, this.headingLevel || 2)}
    </div>`
  }

  protected override updated(): void {
    // When a command is unbound during its recording, the box disappears. End the recording too.
    if (!this.renderRoot.querySelector('.capture')) this.#capture.cancel()
    this.#observer?.disconnect()
    const more = this.renderRoot.querySelector('.more')
    // The observer is of the element's own window, since a hidden window's observers stop.
    const view = member(this.ownerDocument, 'defaultView')
    if (!more || !view?.IntersectionObserver) return
    this.#observer = new view.IntersectionObserver(
      (entries) => {
        // A keyboard user who has tabbed to the button would lose it if more rows came by themselves.
        if (
          entries.some(({ isIntersecting, target }) => isIntersecting && !target.matches(':focus'))
        )
          this.#model.set({ limit: this.#state.limit + PAGE_SIZE })
      },
      { rootMargin: '600px' },
    )
    this.#observer.observe(more)
  }

  #keydown(event: KeyboardEvent): void {
    handleKeydown(this.#model, this.renderRoot, event)
  }

  #follow(settings: Settings | undefined): void {
    if (settings === this.#settings) return
    this.#unsubscribe?.()
    this.#settings = settings
    this.#unsubscribe = settings && watchSettings(settings, this)
  }

  #createModel(): Model {
    const now = {
      state: (): State => this.#state,
      settings: (): Settings => this.#settings!,
      localizer: (): Model['localizer'] => this.localizer,
      recorderOptions: (): RecorderOptions => ({ maxSteps: 2, ...this.options }),
      index: (): KeyIndex => {
        const { platform, layout, bindings } = this.keymap!.getSnapshot()
        const stored = this.#bindings(this.keymap!, bindings)
        return this.#index(stored, this.#settings!.getSnapshot().commands, platform, layout)
      },
    }
    const actions: Pick<Model, 'capture' | 'set' | 'focus'> = {
      capture: this.#capture,
      set: (changes) => {
        this.#state = { ...this.#state, ...changes }
        this.requestUpdate()
      },
      focus: (names, id) => {
        this.performUpdate()
        focusControl(this.renderRoot, names, id)
      },
    }
    const getters = Object.entries(now).map(([name, get]) => [name, { get }])
    return Object.defineProperties(actions, Object.fromEntries(getters)) as Model
  }
}
