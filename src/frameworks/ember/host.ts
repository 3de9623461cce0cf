/// <reference types="ember-source/types" />
import { isDestroying, registerDestructor } from '@ember/destroyable'
import { getOwner } from '@ember/owner'
import { run, schedule } from '@ember/runloop'
import { VERSION } from '@ember/version'
import { tracked } from '@glimmer/tracking'
import {
  isServer,
  keymapOf,
  withProvider,
  readOptions,
  requireVersion,
  type Changing,
  type Host,
  type ProviderOptions,
  type Inherited,
  type Registration,
  type Trigger,
} from '../shared/index'
import type { Keymap } from '../../index'

const providers = /* @__PURE__ */ new WeakMap<object, Changing<ProviderOptions>>()

function inheritedOf(owner: object | undefined): Inherited {
  return withProvider({}, readOptions({}, owner && providers.get(owner)))
}

/**
 * Gives your own keymap, or defaults, to an application instance. Call it before the first render,
 * with the instance or with anything that it owns. Helpers and modifiers work without it.
 */
export function provideKeymap(context: object, options: Changing<ProviderOptions>): void {
  providers.set(getOwner(context) ?? context, options)
}

/** The keymap provided to the owner of `context`, or else the one that the document's components share. */
export const getKeymap = (context: object): Keymap =>
  keymapOf(inheritedOf(getOwner(context) ?? context).keymap)

export function trigger(): Trigger {
  const cell = {} as { value: unknown }
  // What `@tracked value` compiles to, as the package is built without Ember's compiler.
  const decorate = tracked as unknown as (...args: unknown[]) => PropertyDescriptor
  Object.defineProperty(cell, 'value', decorate(cell, 'value', { initializer: null }))
  return {
    track: () => cell.value,
    // A keymap can change during a render, when Ember allows no write to what it has read.
    notify: () => void schedule('actions', () => (cell.value = {})),
  }
}

/** Runs a job after the render. An error would abort the run loop, so it is thrown in a new one. */
function afterRender(job: () => void): void {
  schedule('afterRender', () => {
    try {
      job()
    } catch (error) {
      queueMicrotask(() =>
        run(() => {
          throw error
        }),
      )
    }
  })
}

/** One use of a helper or a modifier. */
export interface EmberHost extends Host {
  /** Reads the arguments, so that Ember tracks them, and syncs once the render is over. */
  update(): void
}

/** A host that lasts until it is destroyed. */
export function createHost(owner: object | undefined): EmberHost {
  requireVersion('Ember', '5.12', VERSION)
  const updates: (() => void)[] = []
  const host: EmberHost = {
    inherited: () => inheritedOf(owner),
    trigger,
    register<T>(compute: () => T, registration: Registration<T>): void {
      if (isServer()) return
      registerDestructor(host, registration.release)
      updates.push(() => {
        const input = compute()
        afterRender(() => isDestroying(host) || registration.sync(input))
      })
    },
    update: () => updates.forEach((update) => update()),
  }
  return host
}
