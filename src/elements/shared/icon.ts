import { html, type TemplateResult } from 'lit'

const PATHS = {
  add: 'M8 3v10M3 8h10',
  close: 'M4 4l8 8M12 4l-8 8',
  keyboard: 'M1 3.5h14v9H1zM4 6.5h.01M6.7 6.5h.01M9.3 6.5h.01M12 6.5h.01M5 9.75h6',
  reset: 'M2.5 2.5v4h4M2.8 6.3A5.5 5.5 0 1 1 3 10.4',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5h.01',
}

export const icon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`
