import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit'
import { cache } from 'lit/directives/cache.js'
import { live } from 'lit/directives/live.js'
import type { Keymap } from '../index'
import { hostOf } from '../keymap/plugin-host'
import { startPalette } from '../palette/create-palette'
import type { Palette, PaletteOptions, PaletteSnapshot } from '../palette/index'
import { warmUpWhenIdle } from '../palette/warm-up'
import { paletteRows } from './palette-rows'
import { paletteStyles } from './palette-styles'
import { layOutUnseen, openSparePalette } from './palette-warm-up'
import { dialogStyles, ModalElement, type ToggleCommand } from './shared/modal-element'
import { controls, icon, theme } from './shared/styles'

// Just enough rows to fill the list, since drawing them is most of what a key costs.
const PAGE_SIZE = 11
// Once those are on the screen and the user pauses, the list is filled up to this many.
const PRELOADED_ROWS = 48
const PRELOAD_DELAY = 50
const ROWS_PER_PAGE_KEY = 8
const MAX_ROWS_TO_WRAP = 240

/**
 * A command palette, which `Mod+K` opens. It offers the commands that were in reach at that moment,
 * and runs the chosen one with the focus back where it was. Its own command is `keychart.palette`.
 * @fires toggle when it has opened or closed.
 */
export class KeychartPalette extends ModalElement {
  static override properties: PropertyDeclarations = { options: { attribute: false } }
  static override styles: CSSResultGroup = [theme, controls, dialogStyles, paletteStyles]

  /** Which commands to offer, and where to keep the recent ones, as for `createPalette`. */
  declare options: Pick<PaletteOptions, 'filter' | 'recent' | 'onRecent'> | undefined

  #palette: Palette | undefined
  /** What is drawn out of sight during the warm-up. */
  #sample: PaletteSnapshot | undefined
  #cancelWarmUp: (() => void) | undefined
  #hasOpened = false
  /** The position of the highlighted item. */
  #active = 0
  #shouldScroll = false
  #preloadTimer: ReturnType<typeof setTimeout> | undefined

  protected override get command(): ToggleCommand {
    const description = this.localizer.message('palette')
    return { id: 'keychart.palette', defaultKeys: 'Mod+K', description }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#dropPalette()
    this.#stopWarmUp()
  }

  protected override willUpdate(changed: PropertyValues): void {
    // React passes a new object on each render, which must not end the search in progress.
    if (changed.has('keymap') || (changed.has('options') && !this.layer)) this.#dropPalette()
    super.willUpdate(changed)
    if (!this.open) this.#palette?.close()
    if (changed.has('keymap') || this.open) this.#stopWarmUp()
    if (this.keymap && this.isInPage && !this.open) this.#cancelWarmUp ??= this.#warmUp(this.keymap)
  }

  protected override willOpen(keymap: Keymap): void {
    this.#hasOpened = true
    this.#palette ??= hostOf(keymap).effects.guard(() => this.#createPalette(keymap))
    this.#palette?.open()
    this.#highlight(0)
  }

  protected override render(): unknown {
    const { message } = this.localizer
    const snapshot = this.#sample ?? this.#palette?.getSnapshot()
    const { query = '', items = [], total = 0 } = snapshot ?? {}
    // `cache` keeps the rows while there are none to show, so the next ones only need new texts.
    const rows = cache(
      snapshot && items.length ? paletteRows(snapshot, this.#active, this.localizer) : nothing,
    )
    return html`<dialog part="dialog" aria-label=${message('palette')}>
      <div class="head">
        ${icon('search')}
        <input
          part="search"
          role="combobox"
          aria-label=${message('searchCommands')}
          aria-autocomplete="list"
          aria-controls="list"
          aria-expanded=${items.length > 0}
          aria-activedescendant=${items.length ? `option-${this.#active}` : nothing}
          placeholder=${message('searchCommands')}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          enterkeyhint="go"
          .value=${live(query)}
          @input=${this.#search}
          @keydown=${keepTyping}
        />
        <button class="icon" part="button" aria-label=${message('close')} data-close>
          ${icon('close')}
        </button>
      </div>
      <div
        id="list"
        part="list"
        role="listbox"
        tabindex="-1"
        aria-label=${message('commands')}
        ?hidden=${!items.length}
        @focus=${this.#focusInput}
        @pointermove=${this.#hover}
        @scroll=${(): void => this.#loadMoreIfWithin(1)}
      >
        ${rows}
      </div>
      <div role="status">
        ${
          !this.open
            ? nothing
            : items.length
              ? html`<span class="unseen">${message('count', { count: total })}</span>`
              : html`<p class="muted" part="empty">
                  ${message(query ? 'noMatches' : 'noCommands')}
                </p>`
        }
      </div>
    </dialog>`
  }

  protected override updated(): void {
    const wasOpen = this.renderRoot.querySelector('dialog')!.open
    super.updated()
    clearTimeout(this.#preloadTimer)
    if (!this.open) return
    if (!wasOpen) this.#focusInput()
    const list = this.renderRoot.querySelector('#list')!
    if (this.#shouldScroll && this.#active === 0) list.scrollTop = 0
    else if (this.#shouldScroll)
      list.querySelector('[aria-selected=true]')?.scrollIntoView?.({ block: 'nearest' })
    this.#shouldScroll = false
    // A theme may have made the list taller than one page, and then no scroll would load the next.
    this.#loadMoreIfWithin(0)
    const { items = [], total = 0 } = this.#palette?.getSnapshot() ?? {}
    if (items.length < Math.min(total, PRELOADED_ROWS))
      this.#preloadTimer = setTimeout(() => this.#palette?.showMore(), PRELOAD_DELAY)
  }

  protected override handleClick(target: Element): void {
    const position = positionOf(target)
    if (position !== undefined) return this.#run(position)
    super.handleClick(target)
    if (this.open) this.#focusInput()
  }

  protected override handleKeydown(event: KeyboardEvent): boolean {
    const { key, ctrlKey, altKey, metaKey, shiftKey } = event
    const inField = (event.composedPath()[0] as Element).matches('input')
    if (!inField || altKey || metaKey || shiftKey) return super.handleKeydown(event)
    // On a Mac, Control+N and Control+P move in every list and field.
    const isEmacsKey = ctrlKey && this.localizer.format.platform === 'mac'
    const name = !ctrlKey ? key : isEmacsKey && { n: 'ArrowDown', p: 'ArrowUp' }[key]
    if (name === 'ArrowDown') this.#move(1)
    else if (name === 'ArrowUp') this.#move(-1)
    else if (name === 'PageDown') this.#move(ROWS_PER_PAGE_KEY)
    else if (name === 'PageUp') this.#move(-ROWS_PER_PAGE_KEY)
    else if (name !== 'Enter') return super.handleKeydown(event)
    // An Enter that pressed the app's button for opening the palette may still be down.
    else if (!event.repeat) this.#run(this.#active)
    return true
  }

  #createPalette(keymap: Keymap): Palette {
    const usersPage = (): Document => this.usersPage
    const options = {
      ...this.options,
      keys: '',
      pageSize: PAGE_SIZE,
      // The palette reads this at each opening.
      get document(): Document {
        return usersPage()
      },
    }
    const palette = startPalette(keymap, options, false)
    palette.subscribe(({ open }) => {
      // Disposing the keymap closes the palette, and so does running a command.
      if (!open && palette === this.#palette) this.open = false
      this.requestUpdate()
    })
    return palette
  }

  #dropPalette(): void {
    const palette = this.#palette
    this.#palette = undefined
    palette?.dispose()
  }

  /** After a use, the code is compiled already, and only the next opening's rows are prepared. */
  #warmUp(keymap: Keymap): () => void {
    const draw = (sample: PaletteSnapshot): void => this.#drawUnseen(sample)
    const options = { ...this.options, pageSize: PAGE_SIZE, draw, skipSearches: this.#hasOpened }
    return warmUpWhenIdle(hostOf(keymap), this.ownerDocument, options)
  }

  #stopWarmUp(): void {
    this.#cancelWarmUp?.()
    this.#cancelWarmUp = undefined
  }

  /** Draws these rows in the closed dialog, and takes them away before anything is painted. */
  #drawUnseen(sample: PaletteSnapshot): void {
    if (this.open) return
    const draw = (snapshot: PaletteSnapshot | undefined): void => {
      this.#sample = snapshot
      this.requestUpdate()
      this.performUpdate()
    }
    openSparePalette(this.ownerDocument)
    draw(sample)
    layOutUnseen(this.renderRoot.querySelector('dialog')!)
    draw(undefined)
  }

  #highlight(position: number, shouldScroll = true): void {
    this.#active = position
    this.#shouldScroll = shouldScroll
    this.requestUpdate()
  }

  /** Moves the highlight. The arrows wrap around, unless that would mean drawing a very long list. */
  #move(by: number): void {
    if (!this.#palette) return
    const to = this.#active + by
    if (to >= this.#palette.getSnapshot().items.length - 1) this.#palette.showMore()
    const { items, total } = this.#palette.getSnapshot()
    if (!total) return
    const wraps = Math.abs(by) === 1 && total <= MAX_ROWS_TO_WRAP
    if (wraps && to < 0)
      for (let count = items.length; count < total; count += PAGE_SIZE) this.#palette.showMore()
    this.#highlight(wraps ? (to + total) % total : Math.max(0, Math.min(to, items.length - 1)))
  }

  #run(position: number): void {
    const item = this.#palette?.getSnapshot().items[position]
    if (item) void this.#palette!.run(item.id)
  }

  #search(event: Event): void {
    // A form around the palette would take this for a change to one of its fields.
    event.stopPropagation()
    this.#palette?.search((event.target as HTMLInputElement).value)
    this.#highlight(0)
  }

  // A list that scrolls under a resting pointer fires no pointermove, so the arrows keep their place.
  #hover({ target }: Event): void {
    const position = positionOf(target as Element)
    if (position !== undefined && position !== this.#active) this.#highlight(position, false)
  }

  /** Adds a page if the end of the list is at most this many of its heights away. */
  #loadMoreIfWithin(heights: number): void {
    const { scrollTop, scrollHeight, clientHeight } = this.renderRoot.querySelector('#list')!
    const distance = scrollHeight - scrollTop - clientHeight
    if (clientHeight && distance <= heights * clientHeight) this.#palette?.showMore()
  }

  #focusInput(): void {
    this.renderRoot.querySelector('input')!.focus()
  }
}

function positionOf(target: Element): number | undefined {
  const position = target.closest('[role=option]')?.getAttribute('data-position')
  return position ? Number(position) : undefined
}

/** The page's listeners see the host as a key's target, and would not know that it is typing. */
function keepTyping(event: KeyboardEvent): void {
  const isChord = event.ctrlKey || event.metaKey || event.altKey
  if (!isChord && !/^F\d/.test(event.key)) event.stopPropagation()
}
