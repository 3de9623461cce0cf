// `:let`, for the leader and for registers. Its value must be a string, since there is no Vim script.
import { unsupported } from '../text/unsupported'
import { splitAtBar, type ExCommand, type ExTable } from './ex-command'

const ASSIGNMENT =
  /^((?:g:)?mapleader|@[a-z\d"/])\s*=\s*(?:"((?:\\.|[^"\\])*)"|'((?:''|[^'])*)')\s*/i
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '<CR>', t: '\t', e: '<Esc>' }

const assign: ExCommand = {
  configures: true,
  split(argument) {
    // A `|` in the string, or in a comment after it, does not end the command.
    const own = ASSIGNMENT.exec(argument)?.[0] ?? ''
    const rest = argument.slice(own.length)
    if (own && rest.startsWith('"')) return [own]
    const [more, next] = splitAtBar(rest)
    return [own + more, next]
  },
  run({ buffer: { registers, searches }, mappings }, { argument }) {
    const [all, name = '', double, single] = ASSIGNMENT.exec(argument) ?? []
    if (all !== argument) unsupported(':let, except of a string to mapleader or a register')
    const value =
      single?.replaceAll("''", "'") ??
      double?.replace(/\\(.)/g, (_, key: string) => ESCAPES[key] ?? key) ??
      ''
    const register = name.slice(1).toLowerCase()
    if (!name.startsWith('@')) mappings.setLeader(value || '\\')
    else if (register !== '/') {
      const text = (/[A-Z]/.test(name) ? (registers.read(register)?.text ?? '') : '') + value
      registers.write(register, { text, linewise: text.endsWith('\n') })
    } else if (value) searches.use({ source: value })
    else searches.forget()
  },
}

export const LET_COMMANDS: ExTable = { let: assign }
