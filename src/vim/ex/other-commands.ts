import type { Outcome } from '../grammar/editing'
import { CommandError } from '../limits'
import type { Action } from '../text/actions'
import type { Buffer } from '../text/buffer'
import { columnOf } from '../text/columns'
import { lineNumberOf } from '../text/lines'
import { markOffset } from '../text/mark-commands'
import { redo, undo } from '../text/undo'
import { discard, unsupported } from '../text/unsupported'
import { regionOf, takesWholeLine, trailing, type ExCommand, type ExTable } from './ex-command'

const LONGEST_MESSAGE = 2_000

const mark: ExCommand = {
  run({ buffer }, { range, argument }) {
    if (!/^[a-zA-Z]\s*$/.test(argument)) trailing(argument)
    buffer.marks.set(argument.trim(), buffer.text.firstNonBlank(Math.max(range.last, 0)))
  },
}

const registers: ExCommand = {
  split: takesWholeLine,
  run({ buffer }, { argument }) {
    const names = argument.replace(/\s/g, '') || '"0123456789abcdefghijklmnopqrstuvwxyz-+.:/'
    const lines = [...names].flatMap((name) => {
      const text = buffer.registers.read(name)?.text
      return text ? `"${name}  ${text.slice(0, 70).replaceAll('\n', '^J')}` : []
    })
    buffer.message = lines.join('\n') || 'The registers are empty'
  },
}

/** `:append`, `:insert` and `:change` take lines up to a `.`, which must not run as commands. */
const takesLines: ExCommand = {
  run: (_, { name }): Outcome => discard(`:${name}`, (line) => line === '.'),
}

const stepHistory = (step: Action): ExCommand => ({
  run: ({ buffer }, { name, argument }) =>
    /^\d*\s*$/.test(argument)
      ? step(buffer, { mode: 'normal', count: +argument || 1 })
      : unsupported(`:${name} ${argument}`),
})

const print: ExCommand = {
  run({ buffer }, { name, range, argument, inGlobal }) {
    const { text, message = '' } = buffer
    const { from, to } = regionOf(buffer, range, argument)
    if (!inGlobal || message.length < LONGEST_MESSAGE) {
      let number = name === 'print' ? 0 : lineNumberOf(text, from)
      const lines = text.slice(from, Math.min(to, from + LONGEST_MESSAGE))
      const shown = number ? lines.replace(/^/gm, () => `${number++} `) : lines
      buffer.message = (inGlobal && message ? `${message}\n${shown}` : shown).slice(
        0,
        LONGEST_MESSAGE,
      )
    }
    buffer.moveTo(text.firstNonBlank(to))
  },
}

/** A modifier such as `:silent`, which applies to the next command and not to those after a `|`. */
const modifier = (
  around: (buffer: Buffer, run: () => Outcome, bang: boolean) => Outcome,
): ExCommand => ({
  modifies: true,
  run: ({ buffer, execute }, { argument, bang, inGlobal }) =>
    around(buffer, () => execute(argument, inGlobal), bang),
})

export const OTHER_COMMANDS: ExTable = {
  'noh[lsearch]': { run: ({ buffer }) => void (buffer.searches.highlighted = undefined) },
  'u[ndo]': {
    run: ({ buffer }, { argument }) =>
      argument ? unsupported(`:undo ${argument}`) : undo(buffer, { mode: 'normal' }),
  },
  'ea[rlier]': stepHistory(undo),
  'lat[er]': stepHistory(redo),
  'red[o]': { run: ({ buffer }) => redo(buffer, { mode: 'normal' }) },
  'star[tinsert]': {
    run({ buffer }, { bang }) {
      if (bang) buffer.moveTo(buffer.text.lineEnd(buffer.cursor))
      return 'insert'
    },
  },
  'p[rint]': print,
  'nu[mber]': print,
  '#': print,
  '=': {
    run({ buffer }, { range }) {
      buffer.message = `${lineNumberOf(buffer.text, range.given ? range.last : buffer.text.length)}`
    },
  },
  'ma[rk]': mark,
  k: mark,
  marks: {
    run({ buffer }) {
      const { text, marks } = buffer
      const lines = marks.names().flatMap((name) => {
        if (marks.get(name) === undefined) return []
        const at = markOffset(buffer, name)
        return `${name}  line ${lineNumberOf(text, at)}, column ${columnOf(text, at) + 1}`
      })
      buffer.message = lines.join('\n')
    },
  },
  'delm[arks]': {
    run({ buffer: { marks } }, { argument, bang }) {
      const parts = (bang ? 'a-z' : argument).match(/\S-\S|\S/g) ?? []
      const isNamed = (name: string): boolean =>
        parts.some((part) => name >= part.charAt(0) && name <= part.slice(-1))
      for (const name of marks.names().filter(isNamed)) marks.delete(name)
    },
  },
  'reg[isters]': registers,
  'di[splay]': registers,
  'sil[ent]': modifier((buffer, run, bang) => {
    try {
      return run()
    } catch (error) {
      if (!bang || !(error instanceof CommandError)) throw error
    } finally {
      buffer.message = undefined
    }
  }),
  'keepp[atterns]': modifier(({ searches }, run) => searches.keepingLast(run)),
  'keepj[umps]': modifier(({ marks }, run) => marks.keepingJumps(run)),
  'a[ppend]': takesLines,
  'i[nsert]': takesLines,
  'c[hange]': takesLines,
}
