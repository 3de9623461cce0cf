/** The options of `:set` as they start, by Vim's names. */
export const DEFAULT_OPTIONS = {
  autoindent: false,
  /** With `unnamed` or `unnamedplus`, the unnamed register is the clipboard. */
  clipboard: '',
  expandtab: true,
  gdefault: false,
  hlsearch: true,
  ignorecase: false,
  incsearch: false,
  joinspaces: false,
  /** The numbers that `<C-a>` knows besides decimal ones. With `unsigned`, a dash is no sign. */
  nrformats: 'bin,octal,hex',
  shiftround: false,
  shiftwidth: 2,
  smartcase: false,
  smarttab: false,
  softtabstop: 0,
  tabstop: 8,
  textwidth: 0,
  timeoutlen: 1000,
  wrapscan: true,
}

export type Options = typeof DEFAULT_OPTIONS
