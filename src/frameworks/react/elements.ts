'use client'

// The entry keychart/react/elements. It is apart from keychart/react, which must not load Lit.
import type { LitElement } from 'lit'
import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react'
import { defineElements, ELEMENTS, upgradeElements } from '../../elements/define'
import { keymapOf } from '../shared/index'
import { runtime } from './runtime'

type Tag = keyof typeof ELEMENTS
type ElementOf<T extends Tag> = InstanceType<(typeof ELEMENTS)[T]>

// TypeScript shows `readonly` only when it compares two types for identity, as it does here.
type IfSame<A, B, Then> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? Then : never

/** The names of the properties that an app can set on an element: no methods, nothing read-only. */
type Settable<E> = {
  [K in keyof E]-?: E[K] extends (...args: never) => unknown
    ? never
    : IfSame<Pick<E, K>, { -readonly [P in keyof Pick<E, K>]: E[P] }, K>
}[Exclude<keyof E, keyof LitElement>]

type Listener<E> = (event: Event & { readonly target: E; readonly currentTarget: E }) => void

/** A component's props: its element's properties and events, and the usual HTML attributes. */
export type ElementProps<E> = { readonly [K in Settable<E>]?: E[K] | undefined } & Omit<
  HTMLAttributes<E>,
  Settable<E> | 'onToggle' | 'onChange' | 'defaultValue'
> & {
    /** Called when the help sheet or the palette has opened or closed. */
    readonly onToggle?: Listener<E> | undefined
    /** Called when the user has recorded or cleared the recorder's shortcut. */
    readonly onChange?: Listener<E> | undefined
    /** The recorder's first value, to which a form's reset goes back. */
    readonly defaultValue?: string | undefined
  }

type Component<T extends Tag> = ForwardRefExoticComponent<
  ElementProps<ElementOf<T>> & RefAttributes<ElementOf<T>>
>

type Values = Record<string, unknown>

/**
 * Splits props into those that React can render, and the element's own properties. React 18 would
 * turn the latter into strings, and React 19 does not set them when it hydrates.
 */
function splitProps(tag: Tag, props: Values): { attributes: Values; properties: Values } {
  const Class: typeof LitElement = ELEMENTS[tag]
  // Lit fills `elementProperties` when this is first read.
  void Class.observedAttributes
  const attributes: Values = {}
  const properties: Values = {}
  for (const [name, value] of Object.entries(props))
    if (Class.elementProperties.has(name)) properties[name] = value
    // On a custom element, React 18 would write `className="…"` and `hidden="false"`.
    else if (name === 'className') attributes.class = value
    else if (name !== 'hidden' || value) attributes[name] = value
  return { attributes, properties }
}

/**
 * Sets the properties that differ from `before`. An unchanged `open` is left alone, since the user
 * may just have opened the element. A `value` always holds, as that of a controlled input does.
 */
function setProperties(element: HTMLElement, before: Values, next: Values): void {
  for (const name of Object.keys({ ...before, ...next })) {
    const isControlled = name === 'value' && next.value != null
    const previous = isControlled ? Reflect.get(element, name) : before[name]
    if (next[name] !== previous) Reflect.set(element, name, next[name])
  }
}

/** Listens to the element itself, as React does not deliver these events of a custom element. */
function listen(element: HTMLElement, type: string, listener: (event: Event) => void): () => void {
  // The same events bubble up from the fields among an element's children.
  const own = (event: Event): unknown => event.target === element && listener(event)
  element.addEventListener(type, own)
  return () => element.removeEventListener(type, own)
}

function createComponent<T extends Tag>(tag: T, displayName: string): Component<T> {
  const component = forwardRef<HTMLElement, ElementProps<HTMLElement>>((props, appRef) => {
    const { onToggle, onChange, defaultValue, ...rest } = props
    const { attributes, properties } = splitProps(tag, rest)
    const providedKeymap = runtime.useOwnKeymap()
    const ref = useRef<HTMLElement>(null)
    const applied = useRef<Values>({})
    const [, render] = useState({})

    runtime.useLayoutEffect(() => {
      const element = ref.current!
      defineElements()
      // A portal into another window creates the element there, where its class is not defined.
      if (element.ownerDocument !== document) upgradeElements(element.ownerDocument)()
      // In a tree that Suspense or Activity hides, the element stays in the page, but takes no keys.
      return (): void => {
        Reflect.set(element, 'keymap', undefined)
        delete applied.current.keymap
      }
    }, [])

    runtime.useLayoutEffect(() => {
      const element = ref.current!
      const { keymap = keymapOf(providedKeymap) } = properties
      const next = { ...properties, keymap }
      // React 19 would set the property, and not the attribute, if it were given `value`.
      if (defaultValue === undefined) element.removeAttribute('value')
      else element.setAttribute('value', defaultValue)
      setProperties(element, applied.current, next)
      applied.current = next
      const stops = [
        listen(element, 'toggle', (event) => onToggle?.(event as never)),
        listen(element, 'change', (event) => {
          onChange?.(event as never)
          // If the app has refused the new value, this render puts the old one back.
          if (properties.value != null) render({})
        }),
      ]
      return (): void => stops.forEach((stop) => stop())
    })

    useImperativeHandle(appRef, () => ref.current!, [])
    return createElement(tag as string, { ...attributes, ref })
  })
  return Object.assign(component, { displayName }) as Component<Tag> as Component<T>
}

/** `<keychart-help>`: a sheet of the live shortcuts, which `?` opens. */
export const KeychartHelp = /* @__PURE__ */ createComponent('keychart-help', 'KeychartHelp')

/** `<keychart-hints>`: the keys that can follow, while a sequence is under way. */
export const KeychartHints = /* @__PURE__ */ createComponent('keychart-hints', 'KeychartHints')

/** `<keychart-keys>`: key caps for `keys`, or for the current keys of a `command`. */
export const KeychartKeys = /* @__PURE__ */ createComponent('keychart-keys', 'KeychartKeys')

/** `<keychart-palette>`: a command palette, which `Mod+K` opens. */
export const KeychartPalette = /* @__PURE__ */ createComponent(
  'keychart-palette',
  'KeychartPalette',
)

/** `<keychart-recorder>`: a form field for a shortcut, with `value` or `defaultValue`. */
export const KeychartRecorder = /* @__PURE__ */ createComponent(
  'keychart-recorder',
  'KeychartRecorder',
)

/** `<keychart-settings>`: the screen on which users change their shortcuts. */
export const KeychartSettings = /* @__PURE__ */ createComponent(
  'keychart-settings',
  'KeychartSettings',
)
