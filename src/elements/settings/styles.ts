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
    /* A size container has no intrinsic width, so it would collapse in a dialog or a flex row. */
    contain-intrinsic-inline-size: 48em;
  }
  p,
  ul {
    margin: 0;
  }
  [part='search-bar'] {
    position: relative;
    z-index: 2;
    margin: -0.75em -0.5em 0;
    padding: 0.75em 0.5em;
    background: var(--_surface);
  }
  @media (min-height: 30em) {
    @container (min-width: 32em) {
      [part='search-bar'] {
        position: sticky;
        top: 0;
      }
    }
  }
  /* Keeps a focused control from scrolling under the sticky search bar. */
  [part='search-bar'] ~ *,
  [part='search-bar'] ~ * :is(button, input, .capture, .notice) {
    scroll-margin-block: 5em 1em;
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
    margin-inline: -0.5em;
    padding: 0.45em 0.5em;
    border-top: 1px solid var(--_line);
  }
  [part='row']:is(:hover, :focus-within) {
    background: color-mix(in srgb, var(--_accent) 4%, var(--_surface));
  }
  mark {
    border-radius: 2px;
    background: color-mix(in srgb, var(--_accent) 22%, var(--_surface));
    color: var(--_text);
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
  .conditional {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.15em 0.6em;
    width: calc(100% - 2.4em);
  }
  .conditional [part='when'] {
    flex: 1 1 15em;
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
  [part='row'] > .note {
    grid-column: 2 / -1;
  }
  .note {
    display: flex;
    gap: 0.4em;
    font-size: 0.85em;
    /* Arabic fonts have a far taller normal line, which would leave the icon above the text. */
    line-height: 1.4;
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

  @container (max-width: 22em) {
    [data-control='by-keys'],
    [part='search-bar'] .recording,
    .filters,
    .line > .line,
    [part='toolbar'] button {
      flex-grow: 1;
      justify-content: center;
    }
    [part='search'] {
      flex-basis: 100%;
    }
    [part='count'] {
      order: 1;
      width: 100%;
    }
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
    [part='row'] > .note {
      grid-column: 1 / -1;
    }
  }
`
