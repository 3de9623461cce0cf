import { css } from 'lit'

export const settingsStyles = css`
  :host {
    position: relative;
    display: block;
    padding: 1em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.25);
    background: var(--_surface);
    color: var(--_text);
    container-type: inline-size;
    /* A container has no width of its own to give a dialog or a flex row. */
    contain-intrinsic-inline-size: 48em;
  }
  p,
  ul {
    margin: 0;
  }
  [part='toolbar'] {
    display: grid;
    gap: 0.75em;
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
  }
  .line.end {
    justify-content: end;
    margin-top: -0.5em;
  }
  label.line {
    justify-self: start;
    cursor: pointer;
  }
  [part='search'] {
    flex: 1 1 12em;
    min-width: 0;
    min-height: 2.25em;
    padding: 0 0.75em;
    border: 1px solid color-mix(in srgb, var(--_muted) 75%, var(--_surface));
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
  }
  ::placeholder {
    color: var(--_muted);
  }
  [part='count'] {
    margin-inline: 0.25em auto;
    font-size: 0.85em;
  }
  .filters {
    display: flex;
    padding: 2px;
    border-radius: var(--_radius);
    background: var(--_raised);
  }
  .filters button {
    min-height: calc(2.25em - 4px);
    border-color: transparent;
    background: none;
    color: var(--_muted);
  }
  .filters button:enabled[aria-pressed='true'] {
    border-color: var(--_line);
    background: var(--_surface);
    color: var(--_text);
  }

  [part='heading'] {
    margin-top: 1.5em;
    color: var(--_accent);
    font-size: 0.85em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  [part='list'] {
    margin-top: 0.4em;
    padding: 0;
    list-style: none;
  }
  [part='row'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 4.6em;
    align-items: center;
    gap: 0.2em 1em;
    padding: 0.45em 0;
    border-top: 1px solid var(--_line);
  }
  .name {
    overflow-wrap: anywhere;
  }
  .off .name {
    color: var(--_muted);
  }
  .off kbd {
    background: none;
    color: var(--_muted);
    text-decoration: line-through;
  }
  [part='id'],
  [part='when'] {
    display: block;
    color: var(--_muted);
    font:
      0.75em/1.4 ui-monospace,
      monospace;
    overflow-wrap: anywhere;
  }
  [part='when'] {
    flex: 1 1 50%;
  }
  [part='badge'] {
    margin-inline-start: 0.3em;
    padding: 0.1em 0.55em;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_accent) 12%, var(--_surface));
    color: var(--_accent);
    font-size: 0.75em;
    white-space: nowrap;
  }
  .shortcuts,
  .actions,
  .chip {
    display: flex;
    align-items: center;
  }
  .shortcuts {
    flex-wrap: wrap;
    gap: 0.25em 0.4em;
  }
  .actions {
    justify-content: end;
    gap: 0.4em;
  }
  .chip {
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  .chip > button:first-child {
    min-height: 2.1em;
    padding: 0.15em 0.3em;
    border: 0;
  }
  .chip button.icon {
    min-width: max(1.6em, 24px);
  }
  .wide,
  .note {
    grid-column: 1 / -1;
  }
  [part='row'] > .note,
  [part='row'] > [role='alert'] {
    grid-column: 2 / -1;
  }
  .note {
    display: flex;
    gap: 0.4em;
    font-size: 0.85em;
    overflow-wrap: anywhere;
  }
  .note svg {
    height: 1lh;
  }
  [part='warning'] {
    color: var(--_warning);
  }
  [part='empty'] {
    padding: 3em 0 2em;
    text-align: center;
  }
  .more {
    display: flex;
    margin: 1em auto 0;
  }

  .notice {
    --_tone: var(--_warning);
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
    margin-top: 0.75em;
    padding: 0.5em 0.75em;
    border: 1px solid color-mix(in srgb, var(--_tone) 45%, var(--_surface));
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_tone) 7%, var(--_surface));
    overflow-wrap: anywhere;
  }
  .notice.fine {
    --_tone: var(--_accent);
  }
  .notice.wide {
    margin: 0.25em 0;
  }
  .notice p {
    flex: 1 1 14em;
  }
  .notice ul {
    width: 100%;
    padding-inline-start: 1.2em;
    font-size: 0.85em;
  }

  [role='switch'] {
    position: relative;
    flex: none;
    width: 2.2em;
    height: 1.3em;
    margin: 0;
    border: 1px solid var(--_muted);
    border-radius: 1em;
    background: none;
    font: inherit;
    appearance: none;
    cursor: pointer;
    outline-offset: 2px;
  }
  [role='switch']::before {
    position: absolute;
    inset-block: 2px;
    inset-inline-start: 2px;
    width: calc(1.3em - 6px);
    border-radius: 50%;
    background: var(--_muted);
    content: '';
  }
  [role='switch']:checked {
    border-color: var(--_accent);
    background: var(--_accent);
  }
  [role='switch']:checked::before {
    inset-inline: auto 2px;
    background: var(--_surface);
  }

  @container (max-width: 32em) {
    [part='row'] {
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .shortcuts {
      grid-area: 2 / 1 / auto / -1;
    }
    .shortcuts.wide {
      grid-row: 1;
    }
    [part='row'] > .note,
    [part='row'] > [role='alert'] {
      grid-column: 1 / -1;
    }
  }
  @media (forced-colors: active) {
    [role='switch'] {
      width: 1.3em;
      appearance: auto;
    }
    [role='switch']::before {
      content: none;
    }
    [aria-pressed='true'] {
      text-decoration: underline;
    }
  }
`
