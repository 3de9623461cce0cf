import { html, nothing, type TemplateResult } from 'lit'
import type { Keybindings, SettingsProblem } from '../../settings/index'
import type { Model } from './model'
import { iconButton } from './widgets'

const MOST_PROBLEMS = 10

/** What needs the user's attention: the storage, an import, or a question. */
export function notices(model: Model): TemplateResult {
  const { report, task, announcement } = model.state
  return html`<div role="alert">
      ${model.settings.getSnapshot().problems.map((problem) => notSaved(model, problem))}
    </div>
    <div role="status">${report === undefined ? nothing : imported(model, report)}</div>
    ${task?.type === 'reset-all' ? resetAll(model) : nothing}
    <div class="unseen" role="status">${announcement}</div>`
}

function notSaved(model: Model, { kind, message }: SettingsProblem): TemplateResult {
  const { say } = model.voice
  const overwrite = kind === 'damaged' || kind === 'newer'
  const sync = async (): Promise<void> => {
    await model.settings.sync({ overwrite })
    model.focus(['sync'])
  }
  return html`<div class="notice" part="notice">
    <p>${say('notSaved', { kind, cause: message })}</p>
    <button part="button" data-control="sync" @click=${sync}>
      ${say(overwrite ? 'overwrite' : 'retry')}
    </button>
  </div>`
}

function imported(model: Model, report: Keybindings | string): TemplateResult {
  const { say } = model.voice
  const problems = typeof report === 'string' ? [] : report.problems
  const count = problems.length - MOST_PROBLEMS
  const dismiss = (): void => {
    model.set({ report: undefined })
    model.focus([])
  }
  return html`<div
    class="notice ${typeof report === 'string' || problems.length ? '' : 'fine'}"
    part="notice"
  >
    <p>
      ${typeof report === 'string' ? say('importFailed', { cause: report }) : say('imported', { count: report.rules.length })}
      ${problems.length ? html`<span>${say('problems', { count: problems.length })}</span>` : nothing}
    </p>
    ${iconButton('dismiss', 'close', say('close'), dismiss)}
    ${
      problems.length
        ? html`<ul>
            ${problems.slice(0, MOST_PROBLEMS).map((problem) => html`<li>${say('importProblem', { ...problem })}</li>`)}
            ${count > 0 ? html`<li>${say('andMore', { count })}</li>` : nothing}
          </ul>`
        : nothing
    }
  </div>`
}

function resetAll(model: Model): TemplateResult {
  const { say } = model.voice
  const answer = (confirmed: boolean) => (): void => {
    if (confirmed) model.settings.reset()
    model.set({ task: undefined, announcement: say(confirmed ? 'allReset' : 'cancelled') })
    model.focus(['reset-all'])
  }
  return html`<div class="notice" part="notice" role="alertdialog" aria-labelledby="reset-all">
    <p id="reset-all">${say('confirmResetAll')}</p>
    <button part="button" @click=${answer(true)}>${say('resetAll')}</button>
    <button part="button" data-control="cancel" @click=${answer(false)}>${say('cancel')}</button>
  </div>`
}
