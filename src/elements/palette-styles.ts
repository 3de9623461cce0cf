import { css } from 'lit'

export const paletteStyles = css`
  /* The top edge is fixed, so the field stays in place while the list grows and shrinks. */
  dialog {
    width: min(38rem, 100% - 1.5rem);
    max-height: min(27rem, 88% - 0.75rem);
    margin-block: min(12vh, 7rem) auto;
    overflow: hidden;
  }
  /* The dialog is a popover only for the warm-up. Hidden, it cannot take the focus. */
  dialog[popover] {
    display: flex;
    flex-direction: column;
    visibility: hidden !important;
    transition: none !important;
  }
  .head {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.65em;
    padding-inline: 1.1em 0.7em;
    border-bottom: 1px solid var(--_line);
    color: var(--_muted);
  }
  input {
    flex: 1;
    min-width: 0;
    height: 3.1em;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_text);
    font: inherit;
    /* Safari on a phone zooms into a field whose text is smaller than 16px. */
    font-size: max(1.05em, 16px);
  }
  /* The caret shows the focus, which stays in the field. */
  input:focus-visible {
    outline: none;
  }
  ::placeholder {
    color: var(--_muted);
  }
  [part='list'] {
    padding: 0.4em;
    overflow: auto;
    overscroll-behavior: contain;
    scroll-padding-block: 2.4em 0.4em;
    scrollbar-width: thin;
  }
  [part='heading'] {
    padding: 0.8em 0.85em 0.3em;
    color: var(--_muted);
    font-size: 0.8em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  [role='option'] {
    display: flex;
    align-items: baseline;
    gap: 0.7em;
    padding: 0.5em 0.7em;
    border-radius: var(--_radius);
    line-height: 1.5;
    cursor: pointer;
    user-select: none;
  }
  [aria-selected='true'] {
    background: color-mix(in srgb, var(--_accent) 12%, var(--_surface));
  }
  .name {
    display: flex;
    /* With a basis of 0, the browser need not measure the text before it lays it out. */
    flex: 1 1 0;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 0.7em;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  [part='category'] {
    color: var(--_muted);
    font-size: 0.85em;
  }
  /* The caps are wrapped, since a margin of their own would follow their left-to-right direction. */
  .shortcut {
    flex: none;
    max-width: 55%;
    margin-inline-start: auto;
    color: var(--_muted);
    line-height: 1;
  }
  .shortcut:dir(ltr) .keys {
    justify-content: end;
  }
  mark {
    background: none;
    color: var(--_accent);
    font-weight: 650;
  }
  [part='empty'] {
    margin: 0;
    padding: 2em 1em;
    text-align: center;
  }
  @media (forced-colors: active) {
    [aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`
