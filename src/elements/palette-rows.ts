import { html, nothing, type TemplateResult } from 'lit'
import { guard } from 'lit/directives/guard.js'
import type { PaletteGroup, PaletteItem, PaletteSnapshot } from '../palette/index'
import { appText, markMatches, type Localizer } from './shared/localizer'

/** The palette's items under their headings. The one at the position `active` is highlighted. */
export function paletteRows(
  { groups, items, total }: PaletteSnapshot,
  active: number,
  localizer: Localizer,
): TemplateResult {
  const { message, keyCaps } = localizer

  function group({ name, recent, items: members }: PaletteGroup, index: number): TemplateResult {
    const start = items.indexOf(members[0]!)
    const isOnly = groups.length === 1
    const heading = recent ? message('recent') : (name ?? (isOnly ? '' : message('otherGroup')))
    return html`<div
      part="group"
      role=${heading ? 'group' : 'presentation'}
      aria-labelledby=${heading ? `heading-${index}` : nothing}
    >
      ${heading ? html`<div id="heading-${index}" part="heading" role="presentation">${appText(heading)}</div>` : nothing}
      ${members.map((item, at) => option(item, start + at, name === undefined))}
    </div>`
  }

  function option(item: PaletteItem, position: number, showsGroup: boolean): TemplateResult {
    const isActive = position === active
    return html`<div
      id="option-${position}"
      part=${isActive ? 'row active' : 'row'}
      role="option"
      data-position=${position}
      aria-selected=${isActive}
      aria-posinset=${position + 1}
      aria-setsize=${total}
    >
      <span class="name">
        <span part="description">${markMatches(item.labelParts)}</span>
        ${showsGroup && item.group ? html`<span part="category">${markMatches(item.groupParts)}</span>` : nothing}
      </span>
      <span class="shortcut">${guard([localizer, ...item.keys], () => keyCaps(item.keys))}</span>
    </div>`
  }

  return html`${groups.map(group)}`
}
