import type { Binding } from '../../index'
import type { Blocker, Rule, Reason, KeyOutcome, BindingOutcome } from './outcome'

/** What to call a binding. */
export const titleOf = (binding: Binding): string =>
  binding.description ?? binding.id ?? (binding.keys.join(', ') || 'no key')

/** A shortcut, and the name of its binding if that says more. */
export const withTitle = (shortcut: string, binding: Binding): string =>
  titleOf(binding) === shortcut ? shortcut : `${shortcut} "${titleOf(binding)}"`

const BLOCKERS: Record<Blocker, string> = {
  composing: 'An input method is composing text.',
  prevented: 'Something else had already prevented the event.',
  stopped: 'A listener stopped the event before it reached the keymap.',
  filtered: "The keymap's filter turned the key away.",
  paused: 'The keymap is paused.',
  recording: 'A shortcut recorder has the keyboard.',
  replaying: 'A replay has the keyboard.',
  repeat: 'An auto-repeat fires only the binding that took the press, if that one repeats.',
  'not-a-press': 'The event is not the press of a key.',
}

const RULES: Record<Rule, string> = {
  sequence: 'a sequence under way comes before a fresh match',
  eager: 'it is eager, and waits for nothing longer',
  mask: "the user's keybindings block the key",
  layer: 'its layer comes first',
  any: 'Any comes after all else in its layer',
  target: 'its target is further in',
  chord: 'a chord comes before its single keys',
  reading: 'it matches the key more exactly',
  later: 'it was bound later',
}

const PLAIN: Partial<Record<Reason, string>> = {
  ...BLOCKERS,
  wins: 'It takes the key.',
  masks: "The user's keybindings block this key.",
  throttled: 'It takes the key, but is throttled: it fired too recently.',
  passed: 'Its handler passed the key on.',
  waiting: 'It is waiting to see whether a longer shortcut follows.',
  incomplete: 'It needs more keys.',
  when: 'Its "when" condition is false.',
  field: 'The focused field or control keeps the key.',
  'character-keys': 'Character-key shortcuts are switched off.',
  dialog: 'The key goes to a modal dialog, and the binding has inDialogs: false.',
  unhandled: 'The command is declared, but nothing handles it now.',
  elsewhere: 'The key went to an element outside its target.',
  disabled: 'It is disabled.',
  'too-slow': 'One of its keys did not come in time.',
  order: 'Its keys went down in another order.',
  interrupted: 'Its sequence was broken off.',
}

export function reasonSentence(finding: BindingOutcome): string {
  const { reason, binding, layer, rival, rule, missing, extra } = finding
  if (reason === 'inactive')
    return layer === binding.layer?.name
      ? `Its layer "${layer}" is inactive.`
      : `Its layer is inside "${layer}", which is inactive.`
  if (reason === 'hidden') return `It is hidden by the exclusive layer "${layer}".`
  if (reason === 'outranked') {
    const where = rule === 'layer' && rival?.layer ? ` in "${rival.layer.name}"` : ''
    return `It is outranked${rival ? ` by "${titleOf(rival)}"${where}` : ''}: ${RULES[rule!]}.`
  }
  if (reason !== 'near-miss') return finding.detail ?? PLAIN[reason]!
  if (missing && extra) return `A near miss: it needs the modifier ${missing}, not ${extra}.`
  return missing
    ? `A near miss: it also needs the modifier ${missing}.`
    : `A near miss: it does not have the modifier ${extra}.`
}

export function summarize({
  key,
  secret,
  isSkipped,
  blocker,
  waits,
  bindings,
}: KeyOutcome): string {
  const [first] = bindings
  if (secret) return 'Keys in a password field are not shown.'
  if (isSkipped) return 'Nothing fires. The replay stopped at a difference.'
  if (blocker) return `Nothing fires. ${BLOCKERS[blocker]}`
  if (!key) return 'A key that the recording keeps anonymous.'
  if (!first) return 'Nothing is bound to it.'
  if (first.reason === 'masks') return `Nothing fires. ${reasonSentence(first)}`
  const title = `"${titleOf(first.binding)}"`
  if (first.reason === 'wins') return `Fires ${title}.`
  if (!waits) return `Does not fire ${title}. ${reasonSentence(first)}`
  return `Waits for the next key${first.reason === 'waiting' ? `, or else fires ${title}` : ''}.`
}
