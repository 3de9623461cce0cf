import type { PropertyDeclarations } from 'lit'
import { validateShortcut } from '../index'
import { KeymapElement } from './shared/keymap-element'

/** The form-associated base of `<keychart-recorder>`. To a form it behaves like an `<input>`. */
export class FormField extends KeymapElement {
  static readonly formAssociated = true
  static override properties: PropertyDeclarations = {
    name: { noAccessor: true, attribute: false },
    value: { noAccessor: true, attribute: false },
    required: { noAccessor: true, attribute: false },
    disabled: { noAccessor: true, attribute: false },
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'required', 'disabled']
  }

  readonly #internals = this.attachInternals()
  #value: string | undefined
  #customError = ''
  #inDisabledSet = false

  /** The shortcut, or `''`. The attribute is the value that a reset goes back to. */
  get value(): string {
    return this.#value ?? this.getAttribute('value') ?? ''
  }
  set value(value: string | null | undefined) {
    this.#value = String(value ?? '')
    this.#changed()
  }

  /** Its name in the form's data. */
  get name(): string {
    return this.getAttribute('name') ?? ''
  }
  set name(name: string) {
    this.setAttribute('name', name)
  }

  /** Whether it is invalid while empty. */
  get required(): boolean {
    return this.hasAttribute('required')
  }
  set required(required: boolean) {
    this.toggleAttribute('required', !!required)
  }

  /** A disabled field takes no keys and is not submitted. */
  get disabled(): boolean {
    return this.hasAttribute('disabled')
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled)
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form
  }
  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.#internals.labels
  }
  /** Which constraints it fails. */
  get validity(): ValidityState {
    return this.#internals.validity
  }
  /** Why it is invalid, or `''`. */
  get validationMessage(): string {
    return this.#internals.validationMessage
  }
  /** Whether its form checks it. */
  get willValidate(): boolean {
    return this.#internals.willValidate
  }
  /** Says whether it is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    return this.#internals.checkValidity()
  }
  /** As `checkValidity`, and also tells the user. */
  reportValidity(): boolean {
    return this.#internals.reportValidity()
  }
  /** Makes it invalid for a reason of yours. `''` takes that back. */
  setCustomValidity(message: string): void {
    this.#customError = message
    this.#changed()
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value)
    this.#changed()
  }

  protected formResetCallback(): void {
    this.#value = undefined
    this.#changed()
  }

  protected formDisabledCallback(disabled: boolean): void {
    this.#inDisabledSet = disabled
    this.requestUpdate()
  }

  protected formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.value = state
  }

  /** Whether it is disabled, by its own attribute or by a `<fieldset>`. */
  protected get isDisabled(): boolean {
    return this.disabled || this.#inDisabledSet
  }

  /** Passes the value and its validity to the form. Returns the validation message, or `''`. */
  protected updateFormValue(): string {
    const { value } = this
    const flags = {
      customError: !!this.#customError,
      valueMissing: this.required && !value,
      badInput: !!value && !validateShortcut(value).valid,
    }
    const fault = flags.valueMissing ? 'required' : flags.badInput && 'unreadable'
    const message = this.#customError || (fault ? this.localizer.message(fault) : '')
    // jsdom's internals know nothing of forms.
    this.#internals.setFormValue?.(value)
    this.#internals.setValidity?.(
      flags,
      message,
      this.shadowRoot?.querySelector('button') ?? undefined,
    )
    return message
  }

  #changed(): void {
    this.updateFormValue()
    this.requestUpdate()
  }
}
