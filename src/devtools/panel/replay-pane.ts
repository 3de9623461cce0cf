import { html, nothing, type TemplateResult } from 'lit/html.js'
import type { Keymap, Recording, Replay } from '../../index'
import { download, hostOf } from '../../keymap/plugin-host'
import { readRecording, watchKeysBehindDialogs } from '../../replay/index'
import { watchCalls, type CallLog } from '../watch-calls'
import { writeTest } from '../write-test'
import type { History } from './history'

export interface ReplayPane {
  draw(): TemplateResult
  /** Drops what is being recorded or played. */
  stop(): void
}

const SPEEDS = [0.5, 1, 2, Infinity]
const LONGEST_PREVIEW = 100_000
const DIALOG_STAYED =
  "A dialog stayed open, and keys that came after it had closed fired behind it. A replay does not repeat a click or a dialog's own key handling."

const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`

/** A file's text. Windows tools save text as UTF-16, with a mark that says so. */
async function readText(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw new Error(`The file is not valid ${encoding.toUpperCase()}. Save it again as UTF-8.`)
  }
}

/** Records, saves, loads and plays a recording, and writes it out as a test. */
export function createReplayPane(
  keymap: Keymap,
  replay: Replay,
  history: History,
  redraw: () => void,
): ReplayPane {
  let recording: Recording | undefined
  /** What the recording fires, once it has been made or played here. */
  let log: CallLog | undefined
  let endLog: (() => CallLog) | undefined
  let speed = 1
  let stopAtDifference = true
  let note: { readonly text: string; readonly error?: boolean } | undefined
  let test = ''

  const act =
    <A extends unknown[]>(work: (...args: A) => unknown) =>
    async (...args: A): Promise<void> => {
      note = undefined
      redraw()
      try {
        await work(...args)
      } catch (error) {
        note = { text: (error as Error).message, error: true }
      }
      redraw()
    }

  const use = (next: Recording, seen?: CallLog): void =>
    void ([recording, log, test] = [next, seen, ''])

  function toggleRecording(): void {
    if (replay.getSnapshot().state === 'recording') return use(replay.stop(), endLog!())
    // A sequence or a press that began before the recording could not be replayed, nor tested.
    hostOf(keymap).releaseKeys()
    replay.record()
    history.setDifferences([])
    endLog = watchCalls(keymap)
  }

  async function play(paused: boolean): Promise<void> {
    const end = (endLog = watchCalls(keymap))
    const endDialogWatch = watchKeysBehindDialogs(hostOf(keymap))
    const played = recording
    try {
      history.setDifferences([])
      const { status, differences } = await replay.play(played!, {
        speed,
        paused,
        stopAtDifference,
      })
      history.setDifferences(differences)
      if (endDialogWatch()) note = { text: DIALOG_STAYED }
      if (differences[0]) {
        const what = status === 'finished' ? 'differed from' : 'stopped where it differs from'
        note = { text: `The replay ${what} the recording. See the timeline.`, error: true }
      } else if (status === 'finished' && played === recording) log ??= end()
    } finally {
      end()
      endDialogWatch()
    }
  }

  function step(): Promise<void> | undefined {
    const playing = replay.getSnapshot().state === 'idle' ? play(true) : undefined
    replay.step()
    return playing
  }

  async function load({ target }: Event): Promise<void> {
    const input = target as HTMLInputElement
    const file = input.files?.[0]
    // The same file may be chosen again once it has been mended.
    input.value = ''
    if (file) use(readRecording(await readText(file)))
  }

  function save({ target }: Event): void {
    const page = (target as Element).ownerDocument
    download(page, 'keychart-recording.json', JSON.stringify(recording))
  }

  async function copy({ view }: Event & Partial<UIEvent>): Promise<void> {
    test = writeTest(recording!, log!)
    try {
      // Only the window that has the focus may write to the clipboard.
      await (view ?? globalThis).navigator.clipboard.writeText(test)
      note = { text: 'The test is on the clipboard.' }
      if (test.length > LONGEST_PREVIEW) test = ''
    } catch {
      note = { text: 'The browser refused the clipboard. Select the test below, and copy it.' }
    }
  }

  function status(state: string): string {
    if (state === 'recording') return 'Recording. What is typed into fields stays anonymous.'
    if (state !== 'idle') return 'Live keys reach no binding until the replay ends.'
    if (!recording) return 'Record some keys, or load a recording.'
    const size = `${recording.events.length} events in ${seconds(recording.duration)}.`
    return log ? size : `${size} Play it to the end to copy it as a test.`
  }

  function draw(): TemplateResult {
    const { state, position } = replay.getSnapshot()
    const [idle, isRecording, playing] = [
      state === 'idle',
      state === 'recording',
      state === 'playing',
    ]
    const loaded = !idle && !isRecording
    const duration = recording?.duration ?? 0
    const at = loaded ? position : 0
    const button = (
      label: string,
      enabled: unknown,
      work: (event: Event) => unknown,
    ): TemplateResult => html`<button ?disabled=${!enabled} @click=${act(work)}>${label}</button>`
    // It turns itself off, and a button that is `disabled` loses the focus.
    const cancel = html`<button
      aria-disabled=${!loaded}
      @click=${loaded ? act(replay.cancel) : nothing}
    >
      Cancel
    </button>`
    return html`<div class="bar deck">
        <button
          class="record ${isRecording ? 'on' : ''}"
          ?disabled=${loaded}
          @click=${act(toggleRecording)}
        >
          ${isRecording ? 'Stop' : 'Record'}
        </button>
        <button
          class="quiet"
          aria-pressed=${stopAtDifference}
          ?disabled=${loaded}
          @click=${act(() => (stopAtDifference = !stopAtDifference))}
        >
          Stop at a difference
        </button>
        <span class="gap"></span>
        ${button('Load', idle, ({ target }) => ((target as Element).nextElementSibling as HTMLElement).click())}
        <input type="file" accept=".json,application/json" hidden @change=${act(load)} />
        ${button('Save', recording && !isRecording, save)}
        ${button('Copy as a Vitest test', log && !isRecording, copy)}
      </div>
      <div class="bar deck">
        ${button(playing ? 'Pause' : loaded ? 'Resume' : 'Play', recording && !isRecording, () =>
          idle ? play(false) : playing ? replay.pause() : replay.resume(),
        )}
        ${button('Step', recording && !isRecording, step)} ${cancel}
        <progress aria-label="Position" max=${duration || 1} value=${at}></progress>
        <span class="muted count">${seconds(at)} of ${seconds(duration)}</span>
        <span role="group" aria-label="Speed">
          ${SPEEDS.map(
            (one) =>
              html`<button
                class="quiet"
                aria-pressed=${one === speed}
                ?disabled=${loaded}
                @click=${act(() => (speed = one))}
              >
                ${one === Infinity ? 'At once' : `${one}×`}
              </button>`,
          )}
        </span>
      </div>
      <p class="note ${note?.error ? 'error' : ''}" role="status">${note?.text ?? status(state)}</p>
      ${test ? html`<pre class="scroll" tabindex="0">${test}</pre>` : nothing}`
  }

  return {
    draw,
    stop(): void {
      endLog?.()
      replay.dispose()
    },
  }
}
