import type { Keymap } from 'keychart'
import { html, nothing, render, type TemplateResult } from 'lit'
import { FOLDERS, type Mailbox } from './mailbox'
import type { Message } from './messages'

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T

const TIPS = {
  next: 'next',
  previous: 'previous',
  open: 'open',
  peek: 'peek',
  search: 'search',
  'keychart.palette': 'commands',
  'keychart.help': 'all shortcuts',
}

/** A command's keys, which follow the user's settings. */
const keyCaps = (keymap: Keymap, id: string): TemplateResult =>
  html`<keychart-keys .keymap=${keymap} command=${id}></keychart-keys>`

const letter = ({ from, time, subject, body, starred }: Message): TemplateResult => html`
  <h2>${subject} ${starred ? star() : nothing}</h2>
  <p class="lead">${from} · ${time}</p>
  <p>${body}</p>
`

const star = (): TemplateResult => html`<span class="star" role="img" aria-label="Starred">★</span>`

/** Draws the mailbox. Clicks run the same commands as keys. */
export function drawInbox(mailbox: Mailbox, keymap: Keymap): void {
  const { shown, current } = mailbox
  const button = (id: string, label: string): TemplateResult =>
    html`<button @click=${(): boolean => keymap.run(id)}>${label} ${keyCaps(keymap, id)}</button>`

  const folders = Object.entries(FOLDERS).map(
    ([id, { title }]) =>
      html`<button aria-current=${id === mailbox.folder} @click=${(): boolean => keymap.run(id)}>
        ${title} ${keyCaps(keymap, id)}
      </button>`,
  )
  const rows = shown.map(
    (message, index) =>
      html`<div
        id="message-${message.id}"
        role="option"
        class=${message.unread ? 'unread' : ''}
        aria-selected=${message === current}
        @click=${(): void => {
          mailbox.select(index)
          keymap.run('open')
        }}
      >
        <span class="dot" role="img" aria-label="Unread"></span>
        <span class="from">${message.from}</span>
        <span class="text"><span class="subject">${message.subject}</span> ${message.body}</span>
        <span class="time">${message.starred ? star() : nothing} ${message.time}</span>
      </div>`,
  )
  const tips = Object.entries(TIPS).map(
    ([id, tip]) => html`<span>${keyCaps(keymap, id)} ${tip}</span>`,
  )

  render(folders, byId('folders'))
  render(rows, byId('messages'))
  render(tips, byId('tips'))
  render(current && letter(current), byId('peek'))
  render(
    html`${current && letter(current)}
      <form method="dialog">
        <button autofocus>Close <kbd>Esc</kbd></button>
      </form>
      ${button('star', current?.starred ? 'Unstar' : 'Star')}
      ${button('archive', current?.archived ? 'Restore' : 'Archive')}`,
    byId('reader'),
  )
  byId('title').textContent = FOLDERS[mailbox.folder].title
  byId('notice').textContent = mailbox.notice
  byId<HTMLInputElement>('search').value = mailbox.query
  byId('empty').hidden = !!current
  byId('peek').hidden = !(mailbox.peeking && current)
  if (current) byId('messages').setAttribute('aria-activedescendant', `message-${current.id}`)
  else byId('messages').removeAttribute('aria-activedescendant')
  byId('messages').querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' })
}
