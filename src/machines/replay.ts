import { setup, type AnyStateMachine } from 'xstate'

/** What the replay chart asks for. Each is done once the transition is over. */
export interface ReplayEffects {
  startCapture(): void
  stopCapture(): void
  /** Takes the keyboard, and sets the keymap up as the recording found it. */
  load(): void
  /** Lets the recording's time run on the keymap's clock, or holds it. */
  startClock(): void
  stopClock(): void
  step(): void
  /** Releases what is held, and gives the keyboard back. */
  unload(status: 'finished' | 'cancelled'): void
}

export type ReplayEvent =
  | { type: 'PLAY'; paused: boolean }
  | { type: 'RECORD' | 'STOP' | 'PAUSE' | 'RESUME' | 'STEP' | 'END' | 'CANCEL' }

/** Records a keymap's input, or plays it back. */
export function createReplayMachine(): AnyStateMachine {
  const loaded = {
    STEP: { target: 'paused', actions: 'step' },
    END: { target: 'idle', actions: 'finish' },
    CANCEL: { target: 'idle', actions: 'abandon' },
  } as const

  return setup({
    types: {} as { context: { effects: ReplayEffects }; events: ReplayEvent; input: ReplayEffects },
    guards: { startsPaused: ({ event }) => event.type === 'PLAY' && event.paused },
    actions: {
      startCapture: ({ context }) => context.effects.startCapture(),
      stopCapture: ({ context }) => context.effects.stopCapture(),
      load: ({ context }) => context.effects.load(),
      startClock: ({ context }) => context.effects.startClock(),
      stopClock: ({ context }) => context.effects.stopClock(),
      step: ({ context }) => context.effects.step(),
      finish: ({ context }) => context.effects.unload('finished'),
      abandon: ({ context }) => context.effects.unload('cancelled'),
    },
  }).createMachine({
    id: 'replay',
    context: ({ input }) => ({ effects: input }),
    initial: 'idle',
    states: {
      idle: {
        on: {
          RECORD: 'recording',
          PLAY: [
            { guard: 'startsPaused', target: 'paused', actions: 'load' },
            { target: 'playing', actions: 'load' },
          ],
        },
      },
      /** Bindings fire as ever, and the input is kept. */
      recording: {
        entry: 'startCapture',
        exit: 'stopCapture',
        on: { STOP: 'idle', CANCEL: 'idle' },
      },
      playing: { entry: 'startClock', exit: 'stopClock', on: { ...loaded, PAUSE: 'paused' } },
      /** The recording's time stands still, and its keys stay down. */
      paused: { on: { ...loaded, RESUME: 'playing' } },
    },
  })
}
