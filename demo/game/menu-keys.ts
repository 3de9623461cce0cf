import type { Layer } from 'keychart'

/** Lets the arrows and a gamepad work the buttons that are showing in `stage`. */
export function bindMenuKeys(layer: Layer, stage: HTMLElement): void {
  function moveFocus(by: number): void {
    const buttons = [...stage.querySelectorAll<HTMLElement>('section button')].filter(
      (button) => button.offsetParent,
    )
    const at = buttons.indexOf(document.activeElement as HTMLElement)
    buttons.at(at < 0 ? 0 : (at + by) % buttons.length)?.focus()
  }

  const repeat = { delay: 350, interval: 120 }
  layer.bind(['ArrowUp', 'GamepadDpadUp', 'GamepadLeftStickUp'], () => moveFocus(-1), {
    description: 'Previous item',
    repeat,
  })
  layer.bind(['ArrowDown', 'GamepadDpadDown', 'GamepadLeftStickDown'], () => moveFocus(1), {
    description: 'Next item',
    repeat,
  })
  layer.bind(
    'GamepadA',
    () => {
      const button = stage.querySelector<HTMLElement>('section button:focus')
      if (button) button.click()
      else moveFocus(0)
    },
    { description: 'Choose' },
  )
}
