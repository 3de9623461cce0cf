// `:set`, the `:map` family and `:let mapleader`: the commands that a vimrc may hold.
import type { VimMode } from '../grammar/commands'
import { fail } from '../limits'
import { DEFAULT_OPTIONS, type Options } from '../text/options'
import { unsupported } from '../text/unsupported'
import type { ExCall, ExCommand, ExContext, ExTable } from './ex-command'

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

const MODES: Readonly<Record<string, readonly VimMode[]>> = {
  '': ['normal', 'visual', 'operator-pending'],
  n: ['normal'],
  v: ['visual'],
  x: ['visual'],
  o: ['operator-pending'],
  i: ['insert'],
  c: ['command-line'],
}

function map(
  { mappings }: ExContext,
  modes: readonly VimMode[],
  recursive: boolean,
  argument: string,
): void {
  const [, from, to] =
    /^(?:<(?:silent|buffer|nowait|unique|special)>\s*)*(\S+)\s+(\S.*)$/is.exec(argument) ?? []
  if (!from || !to) return fail('A mapping needs keys and what they stand for')
  const special = /<(?:expr|script|Plug|SID)>/i.exec(argument)?.[0]
  if (special) unsupported(`${special} in a mapping`)
  if (mappings.parse(from).length === 0) fail(`${from} is no key`)
  for (const mode of modes) {
    const keys = to.replace(/<Cmd>/gi, mode === 'insert' ? '<C-o>:' : ':<C-u>')
    mappings.add([mode], from, keys, { recursive })
  }
}

/** `:nmap`, `:nnoremap`, `:nunmap` and `:nmapclear` for one letter, with the shortest names that Vim takes. */
function mapCommands(letter: string, [remap, noremap, unmap, clear]: readonly string[]): ExTable {
  const command = (
    run: (context: ExContext, modes: readonly VimMode[], argument: string) => void,
  ): ExCommand => ({
    configures: true,
    run: (context, { bang, argument }: ExCall) =>
      run(context, bang && !letter ? ['insert', 'command-line'] : (MODES[letter] ?? []), argument),
  })
  return {
    [`${remap}`]: command((context, modes, argument) => map(context, modes, true, argument)),
    [`${noremap}`]: command((context, modes, argument) => map(context, modes, false, argument)),
    [`${unmap}`]: command(({ mappings }, modes, argument) => {
      if (!mappings.remove(modes, argument.trim())) fail(`No such mapping: ${argument.trim()}`)
    }),
    [`${clear}`]: command(({ mappings }, modes) => mappings.clear(modes)),
  }
}

const setLeader: ExCommand = {
  configures: true,
  run({ mappings }, { argument }) {
    const [, double, single] =
      /^(?:g:)?mapleader\s*=\s*(?:"((?:\\.|[^"])+)"|'([^']+)')\s*(?:".*)?$/.exec(argument) ??
      unsupported(':let, except for mapleader')
    mappings.setLeader(single ?? double?.replace(/\\(.)/g, '$1') ?? '')
  },
}

export const settingCommands = (): ExTable => ({
  'se[t]': set,
  'setl[ocal]': set,
  let: setLeader,
  ...mapCommands('', ['map', 'no[remap]', 'unm[ap]', 'mapc[lear]']),
  ...mapCommands('n', ['nm[ap]', 'nn[oremap]', 'nun[map]', 'nmapc[lear]']),
  ...mapCommands('v', ['vm[ap]', 'vn[oremap]', 'vu[nmap]', 'vmapc[lear]']),
  ...mapCommands('x', ['xm[ap]', 'xn[oremap]', 'xu[nmap]', 'xmapc[lear]']),
  ...mapCommands('o', ['om[ap]', 'ono[remap]', 'ou[nmap]', 'omapc[lear]']),
  ...mapCommands('i', ['im[ap]', 'ino[remap]', 'iu[nmap]', 'imapc[lear]']),
  ...mapCommands('c', ['cm[ap]', 'cno[remap]', 'cu[nmap]', 'cmapc[lear]']),
})
