import {
  ALT,
  CONTROL,
  META,
  modifiersOn,
  SHIFT,
  standIn,
  type Platform,
  type Step,
} from '../keymap/plugin-host'

const TYPED: Readonly<Record<string, string>> = { Space: ' ', Plus: '+' }

/** A keydown like the one that completes a step. Only letters and digits get both `key` and `code`. */
export function keydownFor(step: Step, platform: Platform): KeyboardEvent {
  const mods = modifiersOn(step, platform)
  const name = step.keys.at(-1) ?? ''
  const position = /^\[(\w+)]$/.exec(name)?.[1]
  const key =
    position?.replace(/^(?:Key|Digit|Numpad)(.)$/, (_, one: string) => one.toLowerCase()) ?? name
  const code = /^\d$/.test(key)
    ? `Digit${key}`
    : /^[a-z]$/.test(key)
      ? `Key${key.toUpperCase()}`
      : key
  return standIn({
    key: TYPED[key] ?? (mods & SHIFT && key.length === 1 ? key.toUpperCase() : key),
    code: position ?? code,
    ctrlKey: !!(mods & CONTROL),
    altKey: !!(mods & ALT),
    shiftKey: !!(mods & SHIFT),
    metaKey: !!(mods & META),
  })
}
