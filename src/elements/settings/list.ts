import { html, nothing, type TemplateResult } from 'lit'
import { guard } from 'lit/directives/guard.js'
import { repeat } from 'lit/directives/repeat.js'
import { groupBy } from '../../keymap/plugin-host'
import type { CommandSettings, KeybindingRule } from '../../settings/index'
import { appText } from '../shared/localizer'
import { groupOf } from './search'
import { PAGE_SIZE, type Model } from './model'
import { row } from './row'
import { iconButton } from './widgets'

/** The first pages of the commands that were found, under their headings. */
export function list(
  model: Model,
  found: readonly CommandSettings[],
  level: number,
): TemplateResult {
  const { localizer, index, state } = model
  const { task, limit, search } = state
  const { masks, characterKeys } = model.settings.getSnapshot()
  const groups = [...groupBy(found.slice(0, limit), (command) => groupOf(command, localizer))]
  const hasNoHeadings =
    groups.length === 1 && groups[0]![1].every(({ group, bound }) => bound && !group)
  const isSearching =
    search.text || search.keys || task?.type === 'search' || search.filter === 'conflicts'
  const heading = (text: string): TemplateResult =>
    html`<div part="heading" role="heading" aria-level=${level}>${appText(text)}</div>`

  function rowOf(command: CommandSettings): unknown {
    const own = task && 'id' in task && task.id === command.id ? task : undefined
    // A row that is being edited is drawn every time.
    return guard([command, index, localizer, search.text, characterKeys, own && {}], () =>
      row(model, command, own),
    )
  }

  // The blocked keys come after the commands, and are paged with them.
  const blocked = isSearching ? [] : masks
  const shownMasks = blocked.slice(0, Math.max(limit - found.length, 0))
  const hasMore = found.length + blocked.length > limit

  function showMore(): void {
    const next = found[limit]
    model.set({ limit: limit + PAGE_SIZE })
    if (next) model.focus([`key ${next.keys[0]?.key}`, 'add'], next.id)
    else model.focus([`unmask ${shownMasks.length}`])
  }

  return html`${repeat(
    groups,
    ([name]) => name,
    ([name, commands]) =>
      html`<div part="group">
        ${hasNoHeadings ? nothing : heading(name)}
        <ul part="list">
          ${repeat(commands, ({ id }) => id, rowOf)}
        </ul>
      </div>`,
  )}
  ${found.length ? nothing : html`<p class="muted" part="empty">${localizer.message('noMatches')}</p>`}
  ${
    shownMasks.length
      ? html`<div part="group">
          ${heading(localizer.message('masks'))}
          <ul part="list">
            ${shownMasks.map((rule, position) => mask(model, rule, position))}
          </ul>
        </div>`
      : nothing
  }
  ${hasMore ? html`<button class="more" part="button" @click=${showMore}>${localizer.message('showMore')}</button>` : nothing}`
}

function mask(model: Model, { key, when }: KeybindingRule, position: number): TemplateResult {
  const { message, sentence, text, keyCaps } = model.localizer
  const unblock = (): void => {
    model.settings.removeKey('', key)
    model.focus([`unmask ${position}`, `unmask ${position - 1}`])
  }
  return html`<li part="row">
    <div class="shortcuts wide">
      ${keyCaps(key)}
      ${iconButton(`unmask ${position}`, 'close', message('unmask', { keys: text(key, 'spoken') }), unblock)}
      ${when ? html`<span part="when">${sentence('when', { clause: when })}</span>` : nothing}
    </div>
  </li>`
}
