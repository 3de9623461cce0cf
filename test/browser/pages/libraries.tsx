// Renders the widget that the URL's hash names. In each, #open opens a [data-popup].
import * as Headless from '@headlessui/react'
import * as Dialog from '@radix-ui/react-dialog'
import * as Menu from '@radix-ui/react-dropdown-menu'
import { createKeymap } from 'keychart'
import { useState } from 'react'
import { createRoot } from 'react-dom/client'

const ITEMS = ['Copy', 'Export']
const choose = (name) => window.log.push(`chose ${name}`)

const RadixMenu = ({ id = 'open' }) => (
  <Menu.Root>
    <Menu.Trigger id={id}>More</Menu.Trigger>
    <Menu.Portal>
      <Menu.Content data-popup>
        {ITEMS.map((name) => (
          <Menu.Item key={name} onSelect={() => choose(name)}>
            {name}
          </Menu.Item>
        ))}
      </Menu.Content>
    </Menu.Portal>
  </Menu.Root>
)

const WIDGETS = {
  'radix-dialog': () => (
    <Dialog.Root>
      <Dialog.Trigger id="open">Open</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content data-popup aria-describedby={undefined}>
          <Dialog.Title>New issue</Dialog.Title>
          <button>Create</button>
          <RadixMenu id="more" />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
  'radix-menu': RadixMenu,
  'headless-dialog': function HeadlessDialog() {
    const [open, setOpen] = useState(false)
    return (
      <>
        <button id="open" onClick={() => setOpen(true)}>
          Open
        </button>
        <Headless.Dialog data-popup open={open} onClose={setOpen}>
          <Headless.DialogPanel>
            <button>OK</button>
          </Headless.DialogPanel>
        </Headless.Dialog>
      </>
    )
  },
  'headless-menu': () => (
    <Headless.Menu>
      <Headless.MenuButton id="open">More</Headless.MenuButton>
      <Headless.MenuItems data-popup>
        {ITEMS.map((name) => (
          <Headless.MenuItem key={name} as="div" onClick={() => choose(name)}>
            {name}
          </Headless.MenuItem>
        ))}
      </Headless.MenuItems>
    </Headless.Menu>
  ),
  'headless-listbox': () => (
    <Headless.Listbox value={null} onChange={choose}>
      <Headless.ListboxButton id="open">Action</Headless.ListboxButton>
      <Headless.ListboxOptions data-popup>
        {ITEMS.map((name) => (
          <Headless.ListboxOption key={name} value={name}>
            {name}
          </Headless.ListboxOption>
        ))}
      </Headless.ListboxOptions>
    </Headless.Listbox>
  ),
}

const Widget = WIDGETS[location.hash.slice(1)]
Object.assign(window, { log: [], keymap: createKeymap() })
createRoot(document.querySelector('main')).render(<Widget />)
