import { html, nothing, type TemplateResult } from 'lit'
import type { Keybindings, SettingsProblem } from '../../settings/index'
import type { Model } from './model'
import { iconButton } from './widgets'

const MAX_PROBLEMS = 10

/** Storage problems, the result of an import, the reset confirmation and the live region. */
export function notices(model: Model): TemplateResult {
  const { report, task, announcement } = model.state
  return html`<div role="alert">
      ${model.settings.getSnapshot().problems.map((problem) => notSaved(model, problem))}
    </div>
    <div role="status">${report === undefined ? nothing : imported(model, report)}</div>
    ${task?.type === 'reset-all' ? resetAll(model) : nothing}
    <div class="unseen" role="status">${announcement}</div>`
}

function notSaved(model: Model, { kind, message: cause }: SettingsProblem): TemplateResult {
  const { message } = model.localizer
  const overwrite = kind === 'damaged' || kind === 'newer'
  const sync = async (): Promise<void> => {
    await model.settings.sync({ overwrite })
    model.focus(['sync'])
  }
  return html`<div class="notice" part="notice">
    <p>${model.localizer.sentence('notSaved', { kind, cause })}</p>
    <button part="button" data-control="sync" @click=${sync}>
      ${message(overwrite ? 'overwrite' : 'retry')}
    </button>
  </div>`
}

function imported(model: Model, report: Keybindings | string): TemplateResult {
  const { message } = model.localizer
  const problems = typeof report === 'string' ? [] : report.problems
  const count = problems.length - MAX_PROBLEMS
  const dismiss = (): void => {
    model.set({ report: undefined })
    model.focus([])
  }
  return html`<div
    class="notice ${typeof report === 'string' || problems.length ? '' : 'fine'}"
    part="notice"
  >
    <p>
      ${typeof report === 'string' ? model.localizer.sentence('importFailed', { cause: report }) : message('imported', { count: report.rules.length })}
      ${problems.length ? html`<span>${message('problems', { count: problems.length })}</span>` : nothing}
    </p>
    ${iconButton('dismiss', 'close', message('close'), dismiss)}
    ${
      problems.length
        ? html`<ul>
            ${problems.slice(0, MAX_PROBLEMS).map((problem) => html`<li>${model.localizer.sentence('importProblem', { ...problem })}</li>`)}
            ${count > 0 ? html`<li>${message('andMore', { count })}</li>` : nothing}
          </ul>`
        : nothing
    }
  </div>`
}

function resetAll(model: Model): TemplateResult {
  const { message } = model.localizer
  const answer = (confirmed: boolean) => (): void => {
    if (confirmed) model.settings.reset()
    model.set({ task: undefined, announcement: message(confirmed ? 'allReset' : 'cancelled') })
    model.focus(['reset-all'])
  }
  return html`<div class="notice" part="notice" role="alertdialog" aria-labelledby="reset-all">
    <p id="reset-all">${message('confirmResetAll')}</p>
    <button part="button" @click=${answer(true)}>${message('resetAll')}</button>
    <button part="button" data-control="cancel" @click=${answer(false)}>
      ${message('cancel')}
    </button>
  </div>`
}
