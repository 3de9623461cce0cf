import { onTestFinished } from 'vitest'
import { rig } from './rig'

const FLAGS = { ctrl: 'ctrlKey', alt: 'altKey', shift: 'shiftKey', meta: 'metaKey' }

/**
 * The fields of an event written as `+π KeyP 80 alt`: down (`+`) or up (`-`) with the key, then its
 * code, its keyCode and any flags or modifier states.
 */
export function fieldsOf(line) {
  const [first, code = '', keyCode = 0, ...flags] = line.split(' ')
  return {
    type: first[0] === '+' ? 'keydown' : 'keyup',
    key: first.slice(1).replace(/^Space$/, ' '),
    code,
    keyCode: +keyCode,
    ...Object.fromEntries(flags.map((flag) => [FLAGS[flag] ?? flag, true])),
    getModifierState: (name) => flags.includes(name),
  }
}

/**
 * A rig with short ways to act and look. With a DOM, `html` is its body, and the element with the
 * id `focus` has the focus.
 */
export function stage({ html, ...options } = {}) {
  const $ = (selector) => document.querySelector(selector)
  if (html) {
    document.body.innerHTML = html
    $('#focus')?.focus()
    onTestFinished(() => document.body.replaceChildren())
  }
  const parts = rig(options)
  const { keymap, keyboard, clock, log, phases, logs } = parts
  /** What has fired since the last look. */
  const fired = () => log.splice(0).join(', ')

  /** Plays a script and gives what fired: `g` is pressed, `+g` goes down, `-g` up, `50ms` pass. */
  function play(script) {
    for (const word of script.split(' ')) {
      if (/^\d+ms$/.test(word)) clock.advance(parseInt(word))
      else if (word === 'repeat' || word === 'blur') keyboard[word]()
      else if (/^[+-]./.test(word)) keyboard[word[0] === '+' ? 'hold' : 'release'](word.slice(1))
      else keyboard.press(word)
    }
    return fired()
  }

  return {
    ...parts,
    $,
    fired,
    play,
    /** Feeds events exactly as written for `fieldsOf`, and gives what fired. */
    send(...lines) {
      for (const line of lines) keymap.handle(fieldsOf(line))
      return fired()
    },
    /** Presses each key, and gives those whose default action was prevented. */
    prevented: (script) =>
      script
        .split(' ')
        .filter((keys) => keyboard.press(keys).defaultPrevented)
        .join(' '),
    /** Binds `keys`, or `[keys, options]`, to a handler that logs its keys or its `name`. */
    bindAll: (...list) =>
      list.map((item) => {
        const [keys, { name = keys, ...rest } = {}] = [item].flat()
        return keymap.bind(keys, logs(name), rest)
      }),
    /** Binds every phase. */
    track: (keys, bindOptions) => keymap.bind(keys, phases(keys), bindOptions),
    /** A handler that logs, and then passes. */
    passes: (name) => (_, match) => (log.push(name), match.pass()),
  }
}
