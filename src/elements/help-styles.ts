import { css } from 'lit'

export const helpStyles = css`
  dialog {
    width: min(48rem, 100% - 2rem);
    max-height: min(44rem, 100% - 2rem);
  }
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-block: 0.8em;
    padding-inline: 1.5em 1em;
    border-bottom: 1px solid var(--_line);
  }
  h2 {
    margin: 0;
    font-size: 1.1em;
  }
  .body {
    padding: 0.25em 1.5em 1.25em;
    overflow: auto;
    overscroll-behavior: contain;
  }
  /* The sheet opens with the focus here, so that the arrows scroll it. */
  .body:focus-visible {
    outline-color: transparent;
  }
  .groups {
    columns: 18em;
    column-gap: 2.5em;
  }
  .group {
    padding-top: 1em;
    break-inside: avoid;
  }
  /* A lone group runs over all the columns, and its own padding would lower only the first. */
  .groups:has(> .group:only-child) {
    padding-top: 1em;
  }
  .group:only-child {
    padding-top: 0;
    break-inside: auto;
  }
  h3 {
    break-after: avoid;
    margin: 0 0 0.3em;
    color: var(--_accent);
    font-size: 0.85em;
  }
  dl {
    margin: 0;
  }
  dl > div {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 1em;
    padding: 0.25em 0;
    break-inside: avoid;
  }
  dt {
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
  dd {
    flex: none;
    max-width: 60%;
    margin: 0;
    color: var(--_muted);
  }
  dd .keys {
    justify-content: end;
  }
  dd:dir(rtl) .keys {
    justify-content: start;
  }
  ::slotted(*) {
    margin: 1em 0 0;
  }
`
