import { member, pathFrom, type PluginHost } from '../keymap/plugin-host'
import { commandsInReach } from './commands-in-reach'
import type { PaletteOptions, PaletteSnapshot } from './palette'
import { focusedElement } from './saved-focus'

// A page that animates may never be idle. Each step then runs after this many ms.
const MAX_WAIT = 1000

interface WarmUpOptions extends Pick<PaletteOptions, 'filter'> {
  readonly pageSize: number
  readonly skipSearches?: boolean
  /** Gets each result, to draw it out of sight. */
  readonly draw?: (snapshot: PaletteSnapshot) => void
}

/**
 * A palette's first opening would take several frames, as its code is compiled, its fonts are loaded
 * and its search index is built then. So while the page is idle, this lists the commands and searches
 * them a few times, one search in each idle period. Nothing opens. Returns the function that cancels.
 */
export function warmUpWhenIdle(
  host: PluginHost,
  page: Document | undefined,
  { filter, pageSize, skipSearches, draw }: WarmUpOptions,
): () => void {
  // A hidden tab is rarely given idle time, so the palette's own window is asked.
  const view = member(page, 'defaultView')
  if (typeof view?.requestIdleCallback !== 'function') return () => {}
  let queries: string[] | undefined = skipSearches ? [] : undefined

  function step(): void {
    if (host.isDisposed()) return
    // The commands are listed anew each time, since an engine optimizes only code that has run often.
    const commands = commandsInReach(host, pathFrom(focusedElement(page!)), filter)
    const snapshot = commands.list(queries?.shift() ?? '', pageSize)
    queries ??= sampleQueries(snapshot.items[0]?.label ?? '')
    draw?.(snapshot)
    if (queries.length) id = view!.requestIdleCallback(step, { timeout: MAX_WAIT })
  }

  let id = view.requestIdleCallback(step, { timeout: MAX_WAIT })
  return () => view.cancelIdleCallback(id)
}

/**
 * fuzzysort has separate code for one letter, for two, for more, and for several words. The empty
 * query is last, so that the rows that were drawn last are those of the first opening.
 */
function sampleQueries([a, b = a, c = b]: string): string[] {
  return a ? [a, a + b, a + b + c, `${a} ${b}`, ''] : []
}
