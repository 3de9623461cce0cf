import type { Binding } from '../../index'
import type { Blocker, KeyReading, Reason, KeyOutcome } from './outcome'
import { summarize, reasonSentence } from './sentences'

/** A binding that a key could have meant, and what becomes of it. */
export interface Candidate {
  readonly binding: Binding
  /** The binding's id, its layer's name and the alternative in question, for logs and JSON. */
  readonly id: string | undefined
  readonly layer: string | undefined
  readonly shortcut: string
  /** A code that stays the same between releases. */
  readonly reason: Reason
  /** The reason as a sentence, whose wording may change. */
  readonly message: string
}

/** Why a key does what it does. */
export interface Explanation {
  /** The key with its modifiers, as you would bind it. Of a sequence, the last step. */
  readonly key: string
  /** All the steps that the key matches, best first. */
  readonly readings: readonly KeyReading[]
  /** The binding that takes the key. Its handler may still `pass()`, which nothing can foresee. */
  readonly winner: Binding | null
  /** All the bindings that fire, in order. A key that ends a pending sequence can fire its start. */
  readonly fires: readonly Binding[]
  /** Whether the key is left pending, as part of a longer shortcut. */
  readonly waits: boolean
  /** Why the key reaches no binding at all. */
  readonly blocked: Blocker | null
  /** The winner first, and then the others, by how close they come. */
  readonly candidates: readonly Candidate[]
  /** The outcome in words. */
  readonly summary: string
}

/** Puts an outcome into words. */
export function toExplanation(outcome: KeyOutcome): Explanation {
  const [first] = outcome.bindings
  const winner = first?.reason === 'wins' ? first.binding : null
  return {
    key: outcome.key,
    readings: outcome.readings,
    winner,
    fires: winner ? [winner] : [],
    waits: outcome.waits,
    blocked: outcome.blocker ?? null,
    candidates: outcome.bindings.map((finding) => ({
      binding: finding.binding,
      id: finding.binding.id,
      layer: finding.binding.layer?.name,
      shortcut: finding.shortcut,
      reason: finding.reason,
      message: reasonSentence(finding),
    })),
    summary: summarize(outcome),
  }
}
