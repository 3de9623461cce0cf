import {
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit'
import { parseShortcut, type Keymap, type KeymapSnapshot, type NextStep } from '../index'
import {
  groupBy,
  hostOf,
  keylessShortcut,
  matches,
  member,
  pathFrom,
  rankForRun,
} from '../keymap/plugin-host'
import { firingKeys } from '../palette/reach'
import { focusedElement } from '../palette/saved-focus'
import { HeldModifiers } from './shared/held-modifiers'
import { KeymapElement } from './shared/keymap-element'
import { appText } from './shared/localizer'
import { theme } from './shared/styles'

// The list is cut off, since the panel never has the focus and cannot be scrolled.
const MAX_HINTS = 36
// How long a column gets before the panel widens.
const ROWS = 6
const HOLD_DELAY = 600

const styles = css`
  :host {
    display: contents;
  }
  [part='panel'] {
    position: fixed;
    inset-block: auto 1rem;
    inset-inline: auto 1rem;
    z-index: 1000;
    width: fit-content;
    max-width: min(60rem, 100% - 2rem);
    max-height: calc(100% - 2rem);
    margin: 0;
    padding: 0.75em 1em;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
    color: var(--_text);
    box-shadow: 0 8px 32px #0003;
    pointer-events: none;
    animation: wait var(--keychart-hints-delay, 0s);
  }
  @keyframes wait {
    from,
    to {
      visibility: hidden;
    }
  }
  [part='heading'] {
    padding-bottom: 0.6em;
    border-bottom: 1px solid var(--_line);
    color: var(--_muted);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(11em, 100%), 1fr));
    gap: 0.4em 1.25em;
    width: 13em;
    max-width: 100%;
    margin: 0.6em 0 0;
    padding: 0;
    list-style: none;
  }
  [data-columns='2'] {
    width: 27em;
  }
  [data-columns='3'] {
    width: 46em;
  }
  li {
    display: flex;
    align-items: baseline;
    gap: 0.5em;
    overflow-wrap: anywhere;
  }
  li .keys {
    flex: none;
  }
`

/** One key in the panel, with the shortcuts that it would fire or continue. */
type Hint = readonly [key: string, shortcuts: readonly NextStep[]]

/**
 * A panel of the keys that would continue a pending sequence. With `modifiers`, it also shows the
 * shortcuts that start with a modifier, once that has been held for a moment.
 */
export class KeychartHints extends KeymapElement {
  static override properties: PropertyDeclarations = {
    modifiers: { type: Boolean },
    holdDelay: { type: Number, attribute: 'hold-delay' },
  }
  static override styles: CSSResultGroup = [theme, styles]

  /** Whether holding a modifier shows the shortcuts that start with it. Off by default. */
  declare modifiers: boolean | undefined
  /** How many ms the modifier must be held for that. 600 by default. */
  declare holdDelay: number | undefined

  readonly #held = new HeldModifiers(this)

  protected override watchedState(snapshot: KeymapSnapshot): readonly unknown[] {
    const held = this.#held.isHeld ? [snapshot.heldKeys, snapshot.bindings, snapshot.paused] : []
    return [...super.watchedState(snapshot), snapshot.pending, ...held]
  }

  protected override keymapChanged(): void {
    const keymap = (this.modifiers && this.keymap) || undefined
    this.#held.follow(keymap, this.holdDelay ?? HOLD_DELAY)
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('keymap') || changed.has('modifiers')) this.#held.follow(undefined, 0)
  }

  protected override render(): unknown {
    const { keymap } = this
    const pending = keymap?.pending()
    const { message, text } = this.localizer
    const keys = pending?.steps.join(' ') ?? ''
    const sequence =
      pending?.next.length &&
      this.#panel(
        keys,
        [...groupBy(pending.next, ({ step }) => step)],
        message('nextKeys', { keys: text(keys, 'spoken') }),
      )
    // The modifiers' panel is outside the live region: screen readers' users hold Control to stop speech.
    return html`<div role="status">${sequence || nothing}</div>
      ${keymap && !pending && this.#held.isHeld ? this.#modifierPanel(keymap) : nothing}`
  }

  protected override updated(): void {
    // As a popover it is drawn above a modal dialog too.
    const panel = this.renderRoot.querySelector<HTMLElement>('[part=panel]')
    if (!panel?.showPopover || !panel.isConnected || panel.matches(':popover-open')) return
    panel.popover = 'manual'
    panel.showPopover()
  }

  #modifierPanel(keymap: Keymap): unknown {
    const hints = [...groupBy(startingWithHeld(keymap, this.ownerDocument), ({ step }) => step)]
    return hints.length ? this.#panel(keymap.heldKeys().join('+'), hints) : nothing
  }

  #panel(keys: string, hints: readonly Hint[], announcement?: string): TemplateResult {
    const { message, keyCaps } = this.localizer
    const count = hints.length - MAX_HINTS
    return html`<div part="panel">
      <span class="unseen">${announcement}</span>
      <div part="heading" aria-hidden="true"><span dir="ltr">${keyCaps(keys)} …</span></div>
      <ul data-columns=${Math.min(Math.ceil(hints.length / ROWS), 3)}>
        ${hints.slice(0, MAX_HINTS).map(
          ([step, shortcuts]) =>
            html`<li part="hint">
              ${keyCaps(step)}
              <span part="description">${appText(this.#describe(shortcuts))}</span>
            </li>`,
        )}
        ${count > 0 ? html`<li part="hint">${message('andMore', { count })}</li>` : nothing}
      </ul>
    </div>`
  }

  #describe(shortcuts: readonly NextStep[]): string | undefined {
    const count = new Set(shortcuts.map(({ shortcut }) => shortcut)).size
    if (count > 1) return this.localizer.message('several', { count })
    return shortcuts[0]!.description ?? shortcuts[0]!.binding?.id
  }
}

/** The named shortcuts in reach whose first step has the held modifiers, each with what is left to press. */
function startingWithHeld(keymap: Keymap, page: Document): NextStep[] {
  const { heldKeys, platform, paused } = keymap.getSnapshot()
  const host = hostOf(keymap)
  if (paused || host.dispatcher.isIn('recording')) return []
  const focused = focusedElement(page)
  // Someone who holds Shift in a field is about to type a capital or to select text.
  const isTyping =
    matches(focused, 'input, textarea') || member(focused as HTMLElement, 'isContentEditable')
  if (heldKeys.join() === 'Shift' && isTyping) return []
  const resolve = (modifier: string): string =>
    modifier !== 'Mod' ? modifier : platform === 'mac' ? 'Meta' : 'Control'
  const path = pathFrom(focused)
  const named = host.reachable(path).filter(({ options }) => options.description ?? options.id)
  const steps = named.flatMap((binding) =>
    firingKeys(host, binding).flatMap((shortcut) => {
      const { modifiers, keys } = parseShortcut(shortcut)[0]!
      const needed = modifiers.map(resolve)
      if (!keys.length || !heldKeys.every((name) => needed.includes(name))) return []
      const step = [...needed.filter((name) => !heldKeys.includes(name)), ...keys].join('+')
      return { step, shortcut, binding }
    }),
  )
  // Where bindings share a key, the one that would fire names it.
  return [...groupBy(steps, ({ shortcut }) => shortcut).values()].map((sharing) => {
    const shortcuts = sharing.map(({ binding }) => keylessShortcut(binding))
    const { handle } = rankForRun(host.registry, shortcuts, path)[0]!.binding
    return { ...sharing[0]!, description: handle.description, binding: handle }
  })
}
