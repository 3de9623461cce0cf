import type { Context } from '../routing/rule'
import type { Core } from './core'
import { batch, send, trace } from './operation'
import { showProgress } from './waiters'

export function setContext(core: Core, values: Context): void {
  const { context } = core
  if (
    Object.keys(values).every(
      (name) => Object.hasOwn(context, name) && Object.is(context[name], values[name]),
    )
  )
    return core.affirm?.({ type: 'context', values })
  batch(core, () => {
    core.context = { ...context, ...values }
    trace(core, { type: 'context', values })
  })
}

export function setPaused(core: Core, paused: boolean): void {
  batch(core, () => {
    trace(core, { type: 'pause', paused })
    send(core, { type: paused ? 'PAUSE' : 'RESUME' })
    showProgress(core)
  })
}
