import { noPreferences, type Edit, type Preferences } from '../preferences'
import { runSteps, withLock, type Steps } from './async-storage'
import { followTabs } from './follow-tabs'
import { isLocal, type SettingsProblem, type SettingsStorage } from './settings-storage'
import { decodeStored, encodeStored, type Stored } from './stored-format'
import { createWriteLog, type Write } from './write-log'

/** A user's preferences, kept in step with a storage. */
export interface Store {
  /** What is stored, with the edits that are not saved yet. */
  readonly preferences: Preferences
  readonly problem: SettingsProblem | undefined
  /** Whether the storage has answered once. */
  readonly loaded: boolean
  edit(edit: Edit): void
  /** Reads the storage, and saves what is unsaved. */
  sync(overwrite?: boolean): Promise<void>
  dispose(): void
}

// How often a write is made again after another writer has overwritten it.
const RETRIES = 3
// A repair waits for the other tabs to fall quiet, or each repair would set off more of them.
const QUIET_MS = 50

/**
 * Every save reads the storage and makes the unsaved edits on top of what it finds, so it never
 * undoes another tab's change, and never replaces text that it could not read.
 */
export function createStore(storage: SettingsStorage, key: string, onChange: () => void): Store {
  const unsaved: Edit[] = []
  const writeLog = isLocal(storage) ? createWriteLog() : undefined
  let preferences = noPreferences()
  let text: unknown
  let stored: Stored = {}
  let failure: SettingsProblem | undefined
  let loaded = false
  let isAsync = false
  let waiting = false
  let timer: ReturnType<typeof setTimeout> | undefined
  let running: Promise<void> | undefined
  const tabs = followTabs(key, (event, write) => enqueue(() => runSteps(follow(event, write))))

  function* read(): Generator<unknown, boolean> {
    let found: unknown
    try {
      found = (yield storage.getItem(key)) ?? null
    } catch (cause) {
      failure = failed('read', cause)
      return false
    } finally {
      loaded = true
    }
    if (failure?.kind === 'read') failure = undefined
    if (found === text) return true
    text = found
    stored = decodeStored(found)
    if (stored.preferences)
      preferences = unsaved.reduce((result, edit) => edit(result), stored.preferences)
    return true
  }

  function* follow(event: StorageEvent | undefined, write: Write | undefined): Steps {
    if (write) writeLog?.addOther(write)
    if (!(yield* read())) return onChange()
    if (event?.storageArea && isLocal(event.storageArea)) {
      if (event.key === null) writeLog?.clear()
      else if (event.newValue !== text) writeLog?.noteMissedWrite()
    }
    clearTimeout(timer)
    if (writeLog?.mayHaveOverwritten)
      timer = setTimeout(() => enqueue(() => runSteps(repair())), QUIET_MS)
    onChange()
  }

  function* repair(): Steps {
    const restore =
      (yield* read()) && !stored.problem && !unsaved.length && writeLog?.findLost(preferences)
    if (!restore) return onChange()
    preferences = restore(preferences)
    unsaved.push(restore)
    yield* save(false, true)
  }

  /**
   * Saves the unsaved edits. A repair is not logged, or it would count as newer than the user's own
   * choices.
   */
  function* save(overwrite: boolean, isRepair = false): Steps {
    waiting = false
    const hasLock = isAsync
    for (let tries = 0; tries <= RETRIES && (yield* read()); tries++) {
      // This read has shown the storage to be asynchronous. Edits made meanwhile have their own save.
      if (isAsync && !hasLock) break
      if (stored.problem ? !overwrite : !unsaved.length) break
      const count = unsaved.length
      const [before, after] = [text, encodeStored(preferences)]
      try {
        if (after !== before)
          yield after === null ? storage.removeItem(key) : storage.setItem(key, after)
        // A writer that does not share the lock, such as another device, may have overwritten this.
        if (isAsync && after !== before && tries < RETRIES) {
          const now = (yield storage.getItem(key)) ?? null
          if (now !== after && now !== before) continue
        }
      } catch (cause) {
        failure = failed('write', cause)
        break
      }
      const edits = unsaved.splice(0, count)
      text = after
      stored = {}
      failure = undefined
      const write = isRepair ? undefined : writeLog?.addOwn(before, after, edits)
      if (write || after !== before) tabs?.announce(write)
      break
    }
    onChange()
  }

  /** Runs jobs one after another, and at once when none is under way. */
  function enqueue(job: () => Promise<void> | undefined): void {
    const started = running ? running.then(job, job) : job()
    if (!started) return
    isAsync = true
    const done = started.finally(() => {
      if (running === done) running = undefined
    })
    running = done
  }

  async function sync(overwrite = false): Promise<void> {
    const work = (): Promise<void> | undefined => runSteps(save(overwrite))
    waiting = true
    enqueue(() => (isAsync ? withLock(storage, key, work) : work()))
    await running
  }

  return {
    get preferences(): Preferences {
      return preferences
    },
    get problem(): SettingsProblem | undefined {
      return failure?.kind === 'read' ? failure : (stored.problem ?? failure)
    },
    get loaded(): boolean {
      return loaded
    },
    edit(edit): void {
      preferences = edit(preferences)
      unsaved.push(edit)
      // Edits made while a save waits for the lock go with it.
      if (!waiting) void sync()
      if (running) onChange()
    },
    sync,
    dispose(): void {
      clearTimeout(timer)
      tabs?.dispose()
    },
  }
}

function failed(kind: 'read' | 'write', cause: unknown): SettingsProblem {
  const reason = (cause as Error | undefined)?.message ?? String(cause)
  const what =
    kind === 'read'
      ? 'The stored shortcuts could not be read, so changes are not saved'
      : 'The shortcuts could not be saved; the storage may be full or blocked'
  return { kind, message: `${what} (${reason}).`, cause }
}
