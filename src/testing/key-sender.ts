import type { Platform } from '../index'
import { addAccent } from './accents'
import { createFieldEditor, isControl, isEditable } from './edit-field'
import { modifierAt } from './fixed-key'
import type { KeyFields, KeyReport } from './key-report'
import { isDead, withoutDead } from './layout'
import type { Receiver } from './receiver'

/** Sends key events, each with the typing that follows it in a browser. */
export interface KeySender {
  keydown(report: KeyReport, repeat: boolean): KeyboardEvent
  keyup(fields: KeyFields): KeyboardEvent
  /** Forgets a dead key that waits for its letter. */
  dropAccent(): void
}

const DELETIONS: Readonly<Record<string, string>> = {
  Backspace: 'deleteContentBackward',
  Delete: 'deleteContentForward',
}

export function createKeySender(receiver: Receiver, platform: Platform): KeySender {
  // Windows joins accents itself. Elsewhere an input method does, and the page sees a composition.
  const composes = platform !== 'windows'
  const editField = createFieldEditor(receiver)
  let accent: string | undefined

  const sendKey = (type: string, fields: KeyFields, repeat = false): KeyboardEvent =>
    receiver.send('KeyboardEvent', type, {
      charCode: 0,
      which: fields.keyCode,
      isComposing: composes && !!accent,
      repeat,
      ...fields,
    }) as KeyboardEvent
  const sendComposition = (phase: string, data: string): unknown =>
    receiver.send('CompositionEvent', `composition${phase}`, { data })

  function lineBreak({ shiftKey }: KeyFields): string {
    const field = receiver.element()
    return shiftKey || !field || isControl(field) ? 'insertLineBreak' : 'insertParagraph'
  }

  function keydownThenEdit(
    fields: KeyFields,
    text: string | undefined,
    repeat: boolean,
  ): KeyboardEvent {
    const event = sendKey('keydown', fields, repeat)
    if (event.defaultPrevented) return event
    const isPlain = !fields.ctrlKey && !fields.altKey && !fields.metaKey
    const deletion = DELETIONS[fields.key]
    if (isPlain && deletion) editField({ inputType: deletion, data: null })
    if (text ? isDead(text) : !(isPlain && fields.key === 'Enter')) return event

    const charCode = text?.codePointAt(0) ?? 13
    if (!sendKey('keypress', { ...fields, charCode, keyCode: charCode }, repeat).defaultPrevented)
      editField({
        inputType: text ? 'insertText' : lineBreak(fields),
        data: text ?? null,
      })
    return event
  }

  function composingKeydown(fields: KeyFields, repeat: boolean): KeyboardEvent {
    const key = platform === 'linux' ? 'Process' : fields.key
    return sendKey('keydown', { ...fields, key, keyCode: 229 }, repeat)
  }

  function startAccent(fields: KeyFields, text: string, repeat: boolean): KeyboardEvent {
    const event = composes ? composingKeydown(fields, repeat) : sendKey('keydown', fields, repeat)
    accent = text
    if (composes) {
      sendComposition('start', '')
      sendComposition('update', withoutDead(text))
    }
    return event
  }

  function finishAccent(fields: KeyFields, typed: string, repeat: boolean): KeyboardEvent {
    const named = typed.length === 1 ? { ...fields, key: typed } : fields
    const event = composes
      ? composingKeydown(named, repeat)
      : keydownThenEdit(named, typed || undefined, repeat)
    accent = undefined
    if (composes) {
      sendComposition('update', typed)
      if (typed) editField({ inputType: 'insertCompositionText', data: typed, isComposing: true })
      sendComposition('end', typed)
    }
    return event
  }

  return {
    keydown({ fields, text }, repeat): KeyboardEvent {
      if (modifierAt(fields.code) || fields.code === 'CapsLock')
        return sendKey('keydown', fields, repeat)
      if (!isEditable(receiver.element())) accent = undefined
      else if (accent) return finishAccent(fields, text ? addAccent(accent, text) : '', repeat)
      else if (text && isDead(text)) return startAccent(fields, text, repeat)
      return keydownThenEdit(fields, text, repeat)
    },
    keyup: (fields) => sendKey('keyup', fields),
    dropAccent(): void {
      if (accent && composes) sendComposition('end', '')
      accent = undefined
    },
  }
}
