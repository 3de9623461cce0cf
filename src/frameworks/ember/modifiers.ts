import { registerDestructor } from '@ember/destroyable'
import type { HelperLike, ModifierLike } from '@glint/template'
import * as shared from '../shared/index'
import type { Handler } from '../../index'
import { trigger } from './host'
import { defineHelper, defineModifier, type Modifier } from './managers'

type ModifierOptions = Omit<shared.ShortcutOptions, 'target'>

/**
 * Binds a shortcut for the keys that go to an element, or inside it.
 * @example
 * <textarea {{onShortcut "Mod+Enter" this.send}}></textarea>
 */
export const onShortcut: abstract new <const K extends shared.ShortcutKeys>() => Modifier<
  [keys: shared.Checked<K>, handler: Handler],
  ModifierOptions
> = /* @__PURE__ */ defineModifier({}, (host, target, args) =>
  shared.followShortcutFrom(host, () => [
    args.positional[0],
    args.positional[1],
    { ...args.named, target },
  ]),
)

/** Binds a list that may change, for the keys that go to an element, or inside it. */
export const onShortcuts: abstract new <const L extends shared.ShortcutList>() => Modifier<
  [list: shared.CheckedList<L>],
  ModifierOptions
> = /* @__PURE__ */ defineModifier({}, (host, target, args) =>
  shared.followShortcuts(
    host,
    () => args.positional[0],
    () => ({ ...args.named, target }),
  ),
)

/** A modifier that remembers its element, and so can be a `target`. */
export type ElementRef = ModifierLike<{ Element: Element }> & { readonly current: Element | null }

/**
 * Makes a `target` for an element that may appear later.
 * @example
 * {{#let (elementRef) as |panel|}} <div {{panel}}></div> {{shortcut "p" this.pin target=panel}}
 */
export const elementRef: HelperLike<{ Return: ElementRef }> = /* @__PURE__ */ defineHelper(
  'elementRef',
  () => {
    const { track, notify } = trigger()
    let current: Element | null = null
    function set(element: Element | null): void {
      current = element
      notify()
    }
    const ref = {
      get current(): Element | null {
        track()
        return current
      },
    }
    defineModifier(ref, (host, element) => {
      set(element)
      registerDestructor(host, () => current === element && set(null))
    })
    return () => ref
  },
)
