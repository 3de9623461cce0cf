import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { until } from './until'

const row = (first, codes) => codes.map((code, i) => [code, first + i])
const letters = (text) => [...text].map((letter) => `Key${letter}`)

const X_KEYCODES = {
  ...Object.fromEntries([
    ...row(10, [...[...'1234567890'].map((digit) => `Digit${digit}`), 'Minus', 'Equal']),
    ...row(24, [...letters('QWERTYUIOP'), 'BracketLeft', 'BracketRight']),
    ...row(38, [...letters('ASDFGHJKL'), 'Semicolon', 'Quote', 'Backquote']),
    ['Backslash', 51],
    ...row(52, [...letters('ZXCVBNM'), 'Comma', 'Period', 'Slash']),
  ]),
  Escape: 9,
  Control: 37,
  Shift: 50,
  Alt: 64,
  Space: 65,
  F8: 74,
  AltGr: 108,
  Meta: 133,
}

/** `A+B` is `+A +B -B -A`. */
const movesOf = (step) =>
  /^[+-]/.test(step)
    ? [step]
    : step.split('+').reduceRight((inner, key) => [`+${key}`, ...inner, `-${key}`], [])

/** An X server of its own with a window manager, a keyboard, and a window to lose focus to. */
export async function startDesktop(processes) {
  const { run, start, env, home } = processes
  const attempt = (...command) => run(...command).catch(() => '')

  // With -displayfd the server picks a free display, and names it once it accepts clients.
  const server = start(
    'Xvfb',
    '-displayfd 1 -screen 0 1024x768x24 -noreset -nolisten tcp'.split(' '),
  )
  const display = await until('Xvfb is up', () => {
    server.assertRunning()
    return /^(\d+)\n/.exec(server.output.stdout)?.[1]
  })
  env.DISPLAY = `:${display}`

  // An empty <keyboard> leaves every key to the browser.
  const config = join(home, 'openbox.xml')
  writeFileSync(
    config,
    '<openbox_config xmlns="http://openbox.org/3.4/rc"><keyboard/></openbox_config>',
  )
  // Openbox can miss a window that opens while it starts. It runs --startup when it is done.
  const manager = start('openbox', ['--config-file', config, '--startup', 'echo ready'])
  await until('Openbox is up', () => {
    manager.assertRunning()
    return manager.output.stdout.includes('ready')
  })
  const other = start('xmessage', ['-title', 'elsewhere', '-geometry', '-0-0', 'elsewhere'])

  const findWindow = (title, owner) =>
    until(`the window "${title}" is open`, async () => {
      owner.assertRunning()
      return (await attempt('xdotool', 'search', '--onlyvisible', '--name', title)).split('\n')[0]
    })
  const activate = (id) =>
    until(`window ${id} has the focus`, async () => {
      await attempt('xdotool', 'windowactivate', id)
      return (await attempt('xdotool', 'getwindowfocus')).trim() === id
    })

  const down = new Set()
  /** Moves keys by their US position: `+KeyA` down, `-KeyA` up, `Shift+KeyA` a whole chord. */
  async function send(steps) {
    const args = steps
      .split(' ')
      .filter(Boolean)
      .flatMap(movesOf)
      .flatMap((move) => {
        const [isDown, key] = [move[0] === '+', move.slice(1)]
        if (!X_KEYCODES[key]) throw new Error(`No X keycode for ${key}.`)
        down[isDown ? 'add' : 'delete'](key)
        // xdotool would read a single digit as a character rather than a keycode.
        return [
          isDown ? 'keydown' : 'keyup',
          '--delay',
          '4',
          String(X_KEYCODES[key]).padStart(2, '0'),
        ]
      })
    if (args.length) await run('xdotool', ...args)
  }

  const otherWindow = await findWindow('elsewhere', other)
  // A layout set before the XTEST keyboard's first key would be lost with that key.
  await send('Shift')
  // On a loaded machine any key may stay down long enough to repeat.
  const setRepeat = (on) => run('xset', 'r', on ? 'on' : 'off')
  await setRepeat(false)

  return {
    send,
    findWindow,
    activate,
    setRepeat,
    leave: () => activate(otherWindow),
    click: (id) => run('xdotool', 'mousemove', '--window', id, '300', '400', 'click', '1'),
    releaseAll: () => send([...down].map((key) => `-${key}`).join(' ')),
    async setLayout(layout) {
      await run('setxkbmap', '-model', 'pc105', '-layout', layout, '-variant', '', '-option', '')
      await setRepeat(false)
    },
  }
}
