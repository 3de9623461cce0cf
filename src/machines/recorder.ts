import { and, assign, not, or, setup, type AnyStateMachine } from 'xstate'
import type { Keystroke } from '../routing/keystroke'
import type { KeyboardFact } from './dispatcher'
import {
  withKey,
  withoutKey,
  type Progress,
  type RecorderRules,
  type RecordingSession,
} from './recording-session'

export type RecorderEvent =
  | KeyboardFact
  | { readonly type: 'START'; readonly session: RecordingSession }
  | { readonly type: 'COMMIT' | 'CANCEL' }

type Args = { readonly context: Progress; readonly event: RecorderEvent }

const DEFAULT_TIMEOUT = 1000
const BLANK = { steps: [], down: [], last: undefined, tapped: undefined, refusal: undefined }

const rulesOf = ({ context }: Pick<Args, 'context'>): RecorderRules => context.session!.rules
const keystrokeOf = ({ event }: Args): Keystroke | undefined =>
  'keystroke' in event ? event.keystroke : undefined

/** Whether the key is this one, by itself, and the option that gives it a meaning is on. */
function isControlKey(args: Args, name: string, option: keyof RecorderRules): boolean {
  const key = keystrokeOf(args)?.key
  return key?.name === name && !key.mods && rulesOf(args)[option] !== false
}

/** Turns the keys that a user presses into a shortcut. */
export function createRecorderMachine(): AnyStateMachine {
  const end =
    (status: 'recorded' | 'cancelled' | 'cleared') =>
    ({ context }: Args): void =>
      context.session!.end(status, context.steps, context.last)

  return setup({
    types: {} as { context: Progress; events: RecorderEvent },
    guards: {
      isComposing: (args) => keystrokeOf(args)?.blocked === 'composing',
      isTyping: (args) => {
        const { key, place } = keystrokeOf(args)!
        return !!rulesOf(args).allowTyping && place.text && place.kept && !key.bit
      },
      cancels: (args) => isControlKey(args, 'Escape', 'cancelOnEscape'),
      clears: (args) => isControlKey(args, 'Backspace', 'clearOnBackspace'),
      commits: (args) =>
        isControlKey(args, 'Enter', 'commitOnEnter') && (rulesOf(args).maxSteps ?? 1) > 1,
      leaves: (args) => isControlKey(args, 'Tab', 'leaveOnTab'),
      cancelsOnBlur: (args) => rulesOf(args).cancelOnBlur !== false,
      hasKeysDown: ({ context }) => context.down.length > 0,
      hasSteps: ({ context }) => context.steps.length > 0,
      isFull: (args) =>
        args.context.steps.length >= (rulesOf(args).maxSteps ?? 1) ||
        args.context.steps[0]?.keys.length === 0,
      isRefused: ({ context }) => !!context.refusal,
      neverTimesOut: (args) => rulesOf(args).timeout! >= 2 ** 31,
    },
    delays: { pause: (args) => rulesOf(args).timeout ?? DEFAULT_TIMEOUT },
    actions: {
      begin: assign(({ event }) => ({
        ...BLANK,
        session: 'session' in event ? event.session : undefined,
      })),
      reset: assign({ ...BLANK, session: undefined }),
      swallow: (args) => args.context.session!.swallow(keystrokeOf(args)!),
      addKey: assign((args) => withKey(args.context, keystrokeOf(args)!)),
      removeKey: assign(({ context, event }) =>
        event.type === 'UP' ? withoutKey(context, event) : { down: [] },
      ),
      forgetTap: assign({ tapped: undefined }),
      forgetSteps: assign({ steps: [] }),
      validate: assign({ refusal: ({ context }) => context.session!.validate(context.steps) }),
      record: end('recorded'),
      cancel: end('cancelled'),
      clear: end('cleared'),
    },
  }).createMachine({
    id: 'recorder',
    context: { ...BLANK, session: undefined },
    initial: 'idle',
    states: {
      idle: { entry: 'reset', on: { START: { target: 'recording', actions: 'begin' } } },
      recording: {
        initial: 'waiting',
        on: {
          KEY: [
            { guard: or(['isComposing', 'isTyping']) },
            { guard: 'leaves', target: 'idle', actions: 'cancel' },
            { guard: 'cancels', target: 'idle', actions: ['swallow', 'cancel'] },
            { guard: 'clears', target: 'idle', actions: ['swallow', 'clear'] },
            { guard: and(['commits', 'hasSteps']), target: '.validating', actions: 'swallow' },
            { target: '.pressing', actions: ['swallow', 'addKey'] },
          ],
          REPEAT: [{ guard: or(['isComposing', 'isTyping']) }, { actions: 'swallow' }],
          UP: { actions: 'removeKey' },
          BLUR: [
            { guard: 'cancelsOnBlur', target: 'idle', actions: 'cancel' },
            { actions: 'removeKey' },
          ],
          COMMIT: [
            { guard: 'hasSteps', target: '.validating' },
            { target: 'idle', actions: 'cancel' },
          ],
          CANCEL: { target: 'idle', actions: 'cancel' },
        },
        states: {
          /** No key is down, and no time runs. */
          waiting: {},
          pressing: {
            always: [
              { guard: and([not('hasKeysDown'), 'isFull']), target: 'validating' },
              { guard: and([not('hasKeysDown'), 'neverTimesOut']), target: 'waiting' },
              { guard: not('hasKeysDown'), target: 'pausing' },
            ],
          },
          /** All keys are up, and another step or a second tap may follow. */
          pausing: {
            after: {
              pause: [
                { guard: 'hasSteps', target: 'validating' },
                { target: 'waiting', actions: 'forgetTap' },
              ],
            },
          },
          validating: {
            entry: 'validate',
            always: [
              { guard: 'isRefused', target: 'waiting', actions: 'forgetSteps' },
              { target: '#recorder.idle', actions: 'record' },
            ],
          },
        },
      },
    },
  })
}
