import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Edit } from './random-edits'

/** A text and its cursor after an edit. */
export type Outcome = Pick<Edit, 'text' | 'cursor'>

// The keys are fed as typed ones, so that a failing command does not drop those after it. The
// terminal is a dumb one, or `<Esc>OH` would be read as its Home key.
const SCRIPT = String.raw`
set encoding=utf-8 shiftwidth=2 expandtab nojoinspaces noautoindent startofline belloff=all
set backspace=indent,eol,start nomore shortmess+=s cmdheight=5 report=9999
let edit = json_decode(readfile('edit.json')[0])
set undolevels=-1
call setline(1, split(edit.text, "\n", 1))
set undolevels=1000
let before = split(strcharpart(edit.text, 0, edit.cursor), "\n", 1)
call cursor(len(before), len(before[-1]) + 1)
let keys = substitute(edit.keys, '\C<\(Esc\|CR\|BS\|Del\|Space\|Tab\|Left\|Right\|Up\|Down\|Home\|End\|C-.\|lt\)>', '\=eval("\"\\" . submatch(0) . "\"")', 'g')
call feedkeys(keys, 'tx')
let upToCursor = getline(1, line('.') - 1) + [strpart(getline('.'), 0, col('.') - 1)]
let outcome = {'text': join(getline(1, '$'), "\n"), 'cursor': strchars(join(upToCursor, "\n"))}
call writefile([json_encode(outcome)], 'outcome.json')
qall!
`

/** Types each edit into a new process of the `vim` on the PATH. */
export function askVim(edits: readonly Edit[]): Outcome[] {
  const cwd = mkdtempSync(join(tmpdir(), 'keychart-vim-'))
  const options = [
    '-u',
    'NONE',
    '-i',
    'NONE',
    '-Nn',
    '--not-a-term',
    '-T',
    'dumb',
    '--cmd',
    'set encoding=utf-8',
  ]
  try {
    writeFileSync(join(cwd, 'edit.vim'), SCRIPT)
    return edits.map((edit) => {
      writeFileSync(join(cwd, 'edit.json'), JSON.stringify(edit))
      execFileSync('vim', [...options, '-S', 'edit.vim'], { cwd, stdio: 'ignore', timeout: 10_000 })
      return JSON.parse(readFileSync(join(cwd, 'outcome.json'), 'utf8')) as Outcome
    })
  } finally {
    rmSync(cwd, { recursive: true })
  }
}
