import { and, assign, not, setup, type AnyStateMachine } from 'xstate'
import type { Input } from '../parser/reading'
import type { Stroke } from '../routing/stroke'
import { withKey, withoutKey, type Progress, type RecorderRules, type Take } from '../routing/take'

type RecorderEvent =
  { type: 'START'; take: Take } | { type: 'INPUT'; input: Input } | { type: 'COMMIT' | 'CANCEL' }

type Args = { readonly context: Progress; readonly event: RecorderEvent }

const DEFAULT_TIMEOUT = 1000
const BLANK = { steps: [], down: [], last: undefined, tapped: undefined, refusal: undefined }

const inputOf = ({ event }: Args): Input | undefined =>
  event.type === 'INPUT' ? event.input : undefined
const rulesOf = ({ context }: Pick<Args, 'context'>): RecorderRules => context.take!.rules

function strokeOf(args: Args): Stroke | undefined {
  const input = inputOf(args)
  return input?.type === 'press' ? (input.keydown as Stroke) : undefined
}

/** Whether the key is this one, by itself, and the option that gives it a meaning is on. */
function isControlKey(args: Args, name: string, option: keyof RecorderRules): boolean {
  const key = strokeOf(args)?.key
  return key?.name === name && !key.mods && rulesOf(args)[option] !== false
}

/** Turns the keys that a user presses into a shortcut. */
export function createRecorderMachine(): AnyStateMachine {
  const end =
    (status: 'recorded' | 'cancelled' | 'cleared') =>
    ({ context }: Args): void =>
      context.take!.end(status, context.steps, context.last)

  return setup({
    types: {} as { context: Progress; events: RecorderEvent },
    guards: {
      isNotOurs: (args) => {
        const stroke = strokeOf(args)
        const typing =
          rulesOf(args).allowTyping && stroke?.place.text && stroke.place.kept && !stroke.key.bit
        return stroke?.blocked === 'composing' || !!typing
      },
      isRepeat: (args) => !!strokeOf(args)?.repeat,
      isPress: (args) => !!strokeOf(args),
      isRelease: (args) => ['up', 'blur'].includes(inputOf(args)!.type),
      cancels: (args) => isControlKey(args, 'Escape', 'cancelOnEscape'),
      clears: (args) => isControlKey(args, 'Backspace', 'clearOnBackspace'),
      commits: (args) =>
        isControlKey(args, 'Enter', 'commitOnEnter') && (rulesOf(args).maxSteps ?? 1) > 1,
      leaves: (args) =>
        isControlKey(args, 'Tab', 'leaveOnTab') ||
        (inputOf(args)!.type === 'blur' && rulesOf(args).cancelOnBlur !== false),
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
      begin: assign(({ event }) => ({ ...BLANK, take: (event as { take: Take }).take })),
      reset: assign({ ...BLANK, take: undefined }),
      swallow: (args) => args.context.take!.swallow(strokeOf(args)!),
      addKey: assign((args) => withKey(args.context, strokeOf(args)!)),
      removeKey: assign((args) => withoutKey(args.context, inputOf(args)!)),
      forgetTap: assign({ tapped: undefined }),
      forgetSteps: assign({ steps: [] }),
      judge: assign({ refusal: ({ context }) => context.take!.judge(context.steps) }),
      record: end('recorded'),
      cancel: end('cancelled'),
      clear: end('cleared'),
    },
  }).createMachine({
    id: 'recorder',
    context: { ...BLANK, take: undefined },
    initial: 'idle',
    states: {
      idle: { entry: 'reset', on: { START: { target: 'recording', actions: 'begin' } } },
      recording: {
        initial: 'waiting',
        on: {
          INPUT: [
            { guard: 'isNotOurs' },
            { guard: 'isRepeat', actions: 'swallow' },
            { guard: 'leaves', target: 'idle', actions: 'cancel' },
            { guard: 'cancels', target: 'idle', actions: ['swallow', 'cancel'] },
            { guard: 'clears', target: 'idle', actions: ['swallow', 'clear'] },
            { guard: and(['commits', 'hasSteps']), target: '.judging', actions: 'swallow' },
            { guard: 'isPress', target: '.pressing', actions: ['swallow', 'addKey'] },
            { guard: 'isRelease', actions: 'removeKey' },
          ],
          COMMIT: [
            { guard: 'hasSteps', target: '.judging' },
            { target: 'idle', actions: 'cancel' },
          ],
          CANCEL: { target: 'idle', actions: 'cancel' },
        },
        states: {
          /** No key is down, and no time runs. */
          waiting: {},
          pressing: {
            always: [
              { guard: and([not('hasKeysDown'), 'isFull']), target: 'judging' },
              { guard: and([not('hasKeysDown'), 'neverTimesOut']), target: 'waiting' },
              { guard: not('hasKeysDown'), target: 'pausing' },
            ],
          },
          /** All keys are up, and another step or a second tap may follow. */
          pausing: {
            after: {
              pause: [
                { guard: 'hasSteps', target: 'judging' },
                { target: 'waiting', actions: 'forgetTap' },
              ],
            },
          },
          judging: {
            entry: 'judge',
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
