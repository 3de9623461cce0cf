import Application from '@ember/application'
import { on } from '@ember/modifier'
import Router from '@ember/routing/router'
import Component from '@glimmer/component'
import {
  bindings,
  elementRef,
  getKeymap,
  heldKeys,
  keyHeld,
  layer,
  onShortcut,
  pending,
  provideKeymap,
  recorder,
  shortcut,
  shortcutLabel,
  shortcuts,
} from 'keychart/ember'

const is = (a, b) => a === b

// Ember has no context, so each component hands its layer down as `@layer`.
const Tree = <template>
  {{#each @nodes key="id" as |node|}}
    {{#let (kindOf node.kind) as |Kind|}}<Kind @node={{node}} @layer={{@layer}} />{{/let}}
  {{/each}}
</template>

const Section = <template>
  {{shortcut "x" @node.handler layer=@layer}}
  {{#if @node.shown}}
    <section id={{@node.id}} tabindex="-1" {{@ref}}><Tree @nodes={{@node.children}} /></section>
  {{/if}}
</template>

const KINDS = {
  shortcut: <template>
    {{#let @node.options as |o|}}
      {{shortcut @node.keys @node.handler layer=@layer id=o.id enabled=o.enabled when=o.when once=o.once
        description=o.description meta=o.meta global=o.global timeout=o.timeout preventDefault=o.preventDefault
        inDialogs=o.inDialogs enabeld=o.enabeld}}
    {{/let}}
  </template>,

  list: <template>{{shortcuts @node.shortcuts layer=@layer enabled=@node.options.enabled}}</template>,

  field: <template><input id={{@node.id}} {{onShortcut @node.keys @node.handler layer=@layer}} /></template>,

  layer: <template>
    {{#let @node.options as |o|}}
      {{#let (layer @node.id parent=@layer active=o.active exclusive=o.exclusive priority=o.priority exclusiv=o.exclusiv) as |own|}}
        <Tree @nodes={{@node.children}} @layer={{own}} />
      {{/let}}
    {{/let}}
  </template>,

  panel: <template>
    {{#let (elementRef) as |ref|}}
      {{#if @node.scoped}}
        <Section @node={{@node}} @ref={{ref}} @layer={{layer @node.id target=ref activateOn=@node.options.activateOn}} />
      {{else}}
        <Section @node={{@node}} @ref={{ref}} @layer={{layer @node.id}} />
      {{/if}}
    {{/let}}
  </template>,

  value: class extends Component {
    keymap = () => getKeymap(this)

    <template>
      <output id={{@node.id}}>
        {{~#if (is @node.read "heldKeys")}}{{@node.show (heldKeys)}}
        {{~else if (is @node.read "keyHeld")}}{{@node.show (keyHeld @node.arg)}}
        {{~else if (is @node.read "pending")}}{{@node.show (pending)}}
        {{~else if (is @node.read "bindings")}}{{@node.show (bindings live=@node.arg.live)}}
        {{~else if (is @node.read "label")}}{{@node.show (shortcutLabel @node.arg)}}
        {{~else}}{{@node.show (this.keymap)}}{{/if~}}
      </output>
    </template>
  },

  recorder: <template>
    {{#let (recorder onResult=@node.options.onResult) as |r|}}
      <button id={{@node.id}} {{on "click" r.start}}>{{r.recording}}:{{r.preview}}</button>
    {{/let}}
  </template>,

  provider: class extends Component {
    provided = provideKeymap(this, () => this.args.node.options);

    <template><Tree @nodes={{@node.children}} /></template>
  },
}

function kindOf(kind) {
  return KINDS[kind]
}

/** Boots an application that renders `state.nodes`, and gives its instance. */
export function visit(state, options, Root = Tree) {
  const modules = {
    './router': class extends Router {
      location = 'none'
    },
    './templates/application': <template><Root @nodes={{state.nodes}} /></template>,
  }
  return Application.create({ autoboot: false, modules }).visit('/', options)
}
