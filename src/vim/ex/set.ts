import { fail } from '../limits'
import { DEFAULT_OPTIONS, type Options } from '../text/options'
import { unsupported } from '../text/unsupported'
import type { ExCommand, ExTable } from './ex-command'

type Name = keyof Options

const SHORT_NAMES: Readonly<Record<string, Name>> = {
  ai: 'autoindent',
  cb: 'clipboard',
  et: 'expandtab',
  gd: 'gdefault',
  hls: 'hlsearch',
  ic: 'ignorecase',
  is: 'incsearch',
  js: 'joinspaces',
  nf: 'nrformats',
  sr: 'shiftround',
  sta: 'smarttab',
  sw: 'shiftwidth',
  scs: 'smartcase',
  sts: 'softtabstop',
  ts: 'tabstop',
  tw: 'textwidth',
  tm: 'timeoutlen',
  ws: 'wrapscan',
}

const optionNamed = (name: string): Name | undefined =>
  Object.hasOwn(DEFAULT_OPTIONS, name)
    ? (name as Name)
    : Object.hasOwn(SHORT_NAMES, name)
      ? SHORT_NAMES[name]
      : undefined

function newValue(
  name: Name,
  old: number | string,
  operator: string,
  text: string,
): number | string {
  if (typeof old === 'string') {
    const others = old.split(',').filter((part) => part && part !== text)
    return operator === '-=' ? others.join() : operator.length > 1 ? [...others, text].join() : text
  }
  const number = /^-?\d+$/.test(text) ? +text : fail(`${name} needs a number, not "${text}"`)
  const value = { '+=': old + number, '-=': old - number, '^=': old * number }[operator] ?? number
  const [least, most] = [
    name === 'tabstop' ? 1 : name === 'softtabstop' ? -1 : 0,
    name === 'timeoutlen' ? 1e9 : 9999,
  ]
  return value >= least && value <= most ? value : fail(`${name} must be from ${least} to ${most}`)
}

/** Applies one word of `:set`. Gives the option's value in words if the word asks for it. */
function setOption(options: Options, word: string): string | undefined {
  const [, written = '', operator = '', text = ''] =
    /^([a-z]*)([-+^]?=|[:!?&]|)(.*)$/s.exec(word) ?? []
  const prefix = optionNamed(written) ? '' : (/^(?:no|inv)/.exec(written)?.[0] ?? '')
  const name =
    optionNamed(written.slice(prefix.length)) ?? unsupported(`the option ${written || word}`)
  const old = options[name]
  const assign = (value: boolean | number | string): undefined =>
    void Object.assign(options, { [name]: value })
  if (operator === '&') return assign(DEFAULT_OPTIONS[name])
  if (typeof old === 'boolean') {
    if (text || /[=:]/.test(operator)) fail(`${name} takes no value`)
    if (operator === '?') return old ? name : `no${name}`
    return assign(prefix === 'inv' || operator === '!' ? !old : !prefix)
  }
  if (prefix || operator === '!') fail(`${name} needs a value`)
  return /[=:]/.test(operator) ? assign(newValue(name, old, operator, text)) : `${name}=${old}`
}

/** The options in the argument of `:set`, without its comment. Undefined if there are none. */
export const wordsOfSet = (argument: string): string[] | undefined =>
  argument.replace(/(?:^|\s)".*/s, '').match(/(?:\\.|\S)+/g) ?? undefined

const set: ExCommand = {
  configures: true,
  run({ buffer }, { argument }) {
    const words = wordsOfSet(argument) ?? Object.keys(DEFAULT_OPTIONS).map((name) => `${name}?`)
    const shown: string[] = []
    const errors: unknown[] = []
    // An option that we lack does not keep the others of `set number ignorecase` from being set.
    for (const word of words) {
      try {
        shown.push(setOption(buffer.options, word) ?? '')
      } catch (error) {
        errors.push(error)
      }
    }
    buffer.message = shown.filter(Boolean).join('  ') || undefined
    if (errors.length > 0) throw errors[0]
  },
}

export const SET_COMMANDS: ExTable = { 'se[t]': set, 'setl[ocal]': set }
