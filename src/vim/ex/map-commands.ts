// The `:map` family.
import type { VimMode } from '../grammar/commands'
import { fail } from '../limits'
import { unsupported } from '../text/unsupported'
import type { ExCall, ExCommand, ExContext, ExTable } from './ex-command'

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

export const MAP_COMMANDS: ExTable = {
  ...mapCommands('', ['map', 'no[remap]', 'unm[ap]', 'mapc[lear]']),
  ...mapCommands('n', ['nm[ap]', 'nn[oremap]', 'nun[map]', 'nmapc[lear]']),
  ...mapCommands('v', ['vm[ap]', 'vn[oremap]', 'vu[nmap]', 'vmapc[lear]']),
  ...mapCommands('x', ['xm[ap]', 'xn[oremap]', 'xu[nmap]', 'xmapc[lear]']),
  ...mapCommands('o', ['om[ap]', 'ono[remap]', 'ou[nmap]', 'omapc[lear]']),
  ...mapCommands('i', ['im[ap]', 'ino[remap]', 'iu[nmap]', 'imapc[lear]']),
  ...mapCommands('c', ['cm[ap]', 'cno[remap]', 'cu[nmap]', 'cmapc[lear]']),
}
