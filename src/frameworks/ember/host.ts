/// <reference types="ember-source/types" />
import { isDestroying, registerDestructor } from '@ember/destroyable'
import { getOwner } from '@ember/owner'
import { run, schedule } from '@ember/runloop'
import { VERSION } from '@ember/version'
import { tracked } from '@glimmer/tracking'
import {
  isServer,
  keymapOf,
  provided,
  readOptions,
  requireVersion,
  type Changing,
  type Host,
  type ProviderOptions,
  type Scope,
  type Slot,
  type Trigger,
} from '../shared/index'
import type { Keymap } from '../../index'

const providers = /* @__PURE__ */ new WeakMap<object, Changing<ProviderOptions>>()

function scopeOf(owner: object | undefined): Scope {
  return provided({}, readOptions({}, owner && providers.get(owner)))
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
  keymapOf(scopeOf(getOwner(context) ?? context).keymap)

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

/** A job that throws takes the rest of its run loop with it, so an error gets a loop of its own. */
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
    scope: () => scopeOf(owner),
    trigger,
    follow<T>(compute: () => T, slot: Slot<T>): void {
      if (isServer()) return
      registerDestructor(host, slot.release)
      updates.push(() => {
        const input = compute()
        afterRender(() => isDestroying(host) || slot.sync(input))
      })
    },
    update: () => updates.forEach((update) => update()),
  }
  return host
}
