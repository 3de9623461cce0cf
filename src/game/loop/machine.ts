import { assign, setup, type AnyStateMachine } from 'xstate'

interface LoopContext {
  /** A pause still holds when a hidden page is shown again, and may be asked for before the start. */
  readonly paused: boolean
  readonly hidden: boolean
}

export type LoopEvent =
  | { type: 'START' | 'READY' | 'STOP' | 'PAUSE' | 'RESUME' }
  | { type: 'VISIBILITY'; hidden: boolean }

export type LoopState = 'stopped' | 'starting' | 'running' | 'paused' | 'hidden'

/** The modes of a loop. A frame sends no event: it only reads the state. */
export function createLoopMachine(): AnyStateMachine {
  return setup({
    types: {} as { context: LoopContext; events: LoopEvent },
    guards: {
      isHidden: ({ context }) => context.hidden,
      isVisible: ({ context }) => !context.hidden,
      isPaused: ({ context }) => context.paused,
      isResumed: ({ context }) => !context.paused,
    },
    actions: {
      notePause: assign({ paused: ({ event }) => event.type === 'PAUSE' }),
      noteVisibility: assign({ hidden: ({ event }) => 'hidden' in event && event.hidden }),
    },
  }).createMachine({
    id: 'loop',
    context: { paused: false, hidden: false },
    initial: 'stopped',
    on: {
      STOP: '.stopped',
      PAUSE: { actions: 'notePause' },
      RESUME: { actions: 'notePause' },
      VISIBILITY: { actions: 'noteVisibility' },
    },
    states: {
      stopped: { on: { START: 'starting' } },
      /** `init` is under way. */
      starting: { on: { READY: 'running' } },
      /** Ticks and frames. */
      running: {
        always: [
          { guard: 'isHidden', target: 'hidden' },
          { guard: 'isPaused', target: 'paused' },
        ],
      },
      /** Frames, but no ticks. */
      paused: {
        always: [
          { guard: 'isHidden', target: 'hidden' },
          { guard: 'isResumed', target: 'running' },
        ],
      },
      /** No ticks and no frames. */
      hidden: { always: { guard: 'isVisible', target: 'running' } },
    },
  })
}
