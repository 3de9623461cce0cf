import { readdirSync } from 'node:fs'
import { fixturePath } from './fixtures'

export const layoutFiles = readdirSync(fixturePath('layouts')).map((file) => `layouts/${file}`)

const each = (keys, prefixes) => [...keys].flatMap((key) => prefixes.map((prefix) => prefix + key))

/** The sets of bindings that a recorded press is tried against. */
export const bindingSets = {
  letters: each('abcdefghijklmnopqrstuvwxyz', ['', 'Shift+', 'Control+', 'Control+Shift+']),
  digits: each('0123456789', ['', 'Control+']),
  symbols: [...'!"#$%&\'()*,-./:;<=>?@[\\]^_`{|}~', 'Plus'],
}

/** A recorded event, as a plain object for `keymap.handle`. */
export const recordedEvent = ([type, key, code, keyCode, ...flags]) => ({
  type,
  key,
  code,
  keyCode,
  ...Object.fromEntries(flags.map((flag) => [flag, true])),
  getModifierState: (name) => flags.includes(name),
})
