import { download } from '../../extension/download'
import type { Model } from './model'

// One byte over the limit is enough to be refused, and a huge file is never read whole.
const MOST_BYTES = 10_000_001

/** Applies the file that the user chose, and reports how that went. */
export async function importFile(model: Model, input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0]
  if (!file) return
  // Or choosing the same file again would fire no event.
  input.value = ''
  try {
    const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer())
    model.set({ report: model.settings.import(bytes), task: undefined })
  } catch (error) {
    model.set({ report: (error as Error).message })
  }
}

/** Downloads the user's changes. */
export const exportFile = ({ settings }: Model): void =>
  download(document, 'keybindings.json', settings.export())
