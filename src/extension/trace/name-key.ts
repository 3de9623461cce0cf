import { ALT_GRAPH, ANY, EXACT, TYPED, type Key } from '../../parser/reading'
import { modifierBit, positionBit, stepText, type Platform } from '../../parser/step'
import { spellKey } from '../../platform/spell-key'
import type { KeyReading } from './ruling'

/** A key with its modifiers, as a person would bind it. A dead key has only its name. */
export function nameKey(key: Key, platform: Platform): string {
  // A recording keeps neither name nor readings of a key that was typed into a field.
  if (!key.name) return ''
  const step = spellKey(key, platform, { mod: false })
  return stepText(step ?? { mods: key.mods & ~key.bit & ~ALT_GRAPH, keys: [key.name] })
}

/** The steps that a key matches, best first. */
export function readingsOf({ readings }: Key): KeyReading[] {
  const steps = new Map<string, KeyReading>()
  for (const { key, mods, rank } of [...readings].sort((a, b) => a.rank - b.rank)) {
    if (rank === ANY || mods & ALT_GRAPH) continue
    const step = stepText({ mods: mods & ~positionBit(key), keys: modifierBit(key) ? [] : [key] })
    const exact = /^\[\w/.test(key) ? 'position' : 'exact'
    const as = rank === EXACT ? exact : rank === TYPED ? 'typed' : 'stands-for'
    if (!steps.has(step)) steps.set(step, { step, as })
  }
  return [...steps.values()]
}
