import '@angular/compiler'
import {
  Component,
  computed,
  Directive,
  forwardRef,
  inject,
  InjectionToken,
  input,
  Input,
  signal,
  viewChild,
  ViewChild,
} from '@angular/core'
import * as keychart from 'keychart/angular'

const { injectLayer, injectRecorder, injectShortcut, injectShortcuts, provideKeymap } = keychart

/** The signal with the app's nodes. */
export const NODES = new InjectionToken('nodes')

const tree = forwardRef(() => Tree)

// `isSignal` is what Angular's own build adds to `input()` and `viewChild()` for its JIT compiler.
@Directive()
class Kind {
  @Input({ isSignal: true, required: true }) node = input.required()
  @ViewChild('element', { isSignal: true }) element = viewChild('element')
  keys = computed(() => this.node().keys)
  handler = computed(() => this.node().handler)
  options = computed(() => this.node().options)
  arg = computed(() => this.node().arg)
}

@Component({ selector: 'x-shortcut', template: '' })
class Shortcut extends Kind {
  bound = injectShortcut(this.keys, this.handler, this.options)
}

@Component({ selector: 'x-list', template: '' })
class List extends Kind {
  bound = injectShortcuts(() => this.node().shortcuts, this.options)
}

@Component({ selector: 'x-field', template: '<input #element [id]="node().id" />' })
class Field extends Kind {
  bound = injectShortcut(this.keys, this.handler, { target: this.element })
}

@Component({
  selector: 'x-layer',
  imports: [tree],
  template: '<x-tree [nodes]="node().children" />',
})
class Layer extends Kind {
  layer = injectLayer(() => this.node().id, this.options)
}

@Component({
  selector: 'x-panel',
  imports: [tree],
  template: `@if (node().shown) {
    <section #element tabindex="-1" [id]="node().id"><x-tree [nodes]="node().children" /></section>
  }`,
})
class Panel extends Kind {
  layer = injectLayer(() => ({
    ...this.options(),
    ...(this.node().scoped && { target: this.element }),
  }))
  bound = injectShortcut('x', this.handler)
}

@Component({ selector: 'x-value', template: '<output [id]="node().id">{{ text() }}</output>' })
class Value extends Kind {
  // Inputs are not set yet, so it follows them all, each with an argument of its own kind.
  argOf = (read, other) => () => (this.node().read === read ? this.arg() : other)
  values = {
    heldKeys: keychart.injectHeldKeys(),
    keyHeld: keychart.injectKeyHeld(this.argOf('keyHeld', [])),
    pending: keychart.injectPending(),
    bindings: keychart.injectBindings(this.argOf('bindings', {})),
    label: keychart.injectShortcutLabel(this.argOf('label', [])),
    keymap: signal(keychart.injectKeymap()),
  }
  text = computed(() => this.node().show(this.values[this.node().read]()))
}

@Component({
  selector: 'x-recorder',
  template: `<button [id]="node().id" (click)="recorder.start()">{{ text() }}</button>`,
})
class Recorder extends Kind {
  recorder = injectRecorder(this.options)
  text = computed(() => `${this.recorder.recording()}:${this.recorder.preview()}`)
}

const DEPTH = new InjectionToken('depth')

// A provider is made before inputs are set, so it finds its node by how deep it is.
function providerOptions() {
  const [nodes, depth] = [inject(NODES), inject(DEPTH)]
  const find = (among, left) => {
    const found = among.find(({ kind }) => kind === 'provider')
    if (!found) return find(among[0].children, left)
    return left ? find(found.children, left - 1) : found
  }
  const options = () => find(nodes(), depth).options
  return { keymap: () => options().keymap, defaults: () => options().defaults }
}

@Component({
  selector: 'x-provider',
  imports: [tree],
  providers: [
    {
      provide: DEPTH,
      useFactory: () => (inject(DEPTH, { optional: true, skipSelf: true }) ?? -1) + 1,
    },
    provideKeymap(providerOptions),
  ],
  template: '<x-tree [nodes]="node().children" />',
})
class Provider extends Kind {
  depth = inject(DEPTH)
}

const CASES = ['shortcut', 'list', 'field', 'layer', 'panel', 'value', 'recorder', 'provider']
  .map((kind) => `@case ('${kind}') { <x-${kind} [node]="node" /> }`)
  .join('')

@Component({
  selector: 'x-tree',
  imports: [Shortcut, List, Field, Layer, Panel, Value, Recorder, Provider],
  template: `@for (node of nodes; track node.id) {
    @switch (node.kind) {
      ${CASES}
    }
  }`,
})
class Tree {
  @Input() nodes
}

@Component({ selector: 'app-root', imports: [Tree], template: '<x-tree [nodes]="nodes()" />' })
export class Root {
  nodes = inject(NODES)
}
