import { setup, type AnyStateMachine } from 'xstate'

/** The works that the replay chart switches. Each runs once the transition is over. */
export interface Deck {
  startCapture(): void
  stopCapture(): void
  /** Takes the keyboard, and sets the keymap up as the recording found it. */
  load(): void
  /** Lets the recording's time run on the keymap's clock, or holds it. */
  roll(): void
  halt(): void
  step(): void
  /** Releases what is held, and gives the keyboard back. */
  eject(status: 'finished' | 'cancelled'): void
}

type ReplayEvent =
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
    types: {} as { context: { deck: Deck }; events: ReplayEvent; input: Deck },
    guards: { startsPaused: ({ event }) => event.type === 'PLAY' && event.paused },
    actions: {
      startCapture: ({ context }) => context.deck.startCapture(),
      stopCapture: ({ context }) => context.deck.stopCapture(),
      load: ({ context }) => context.deck.load(),
      roll: ({ context }) => context.deck.roll(),
      halt: ({ context }) => context.deck.halt(),
      step: ({ context }) => context.deck.step(),
      finish: ({ context }) => context.deck.eject('finished'),
      abandon: ({ context }) => context.deck.eject('cancelled'),
    },
  }).createMachine({
    id: 'replay',
    context: ({ input }) => ({ deck: input }),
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
      playing: { entry: 'roll', exit: 'halt', on: { ...loaded, PAUSE: 'paused' } },
      /** The recording's time stands still, and its keys stay down. */
      paused: { on: { ...loaded, RESUME: 'playing' } },
    },
  })
}
