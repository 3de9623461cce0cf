import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  ViewContainerRef,
} from '@angular/core'
import { injectLayer, injectRecorder, injectShortcut } from 'keychart/angular'

export { injectShortcut }

@Component({
  selector: 'x-counter',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<p>{{ count }}</p>',
})
export class Counter {
  count = 0
  bound = injectShortcut('a', () => this.count++, { id: 'projected' })
}

@Component({ selector: 'x-dynamic', template: '' })
class Dynamic {
  bound = injectShortcut('b', () => {}, { id: 'dynamic' })
}

@Component({ selector: 'x-outlet', template: '' })
class Outlet {
  made = inject(ViewContainerRef).createComponent(Dynamic)
}

@Component({ selector: 'x-dialog', imports: [Outlet], template: '<ng-content /><x-outlet />' })
class Dialog {
  layer = injectLayer('dialog')
}

@Injectable({ providedIn: 'root' })
class Commands {
  bound = injectShortcut('c', () => {}, { id: 'service' })
}

@Component({
  selector: 'x-page',
  imports: [Dialog, Counter],
  template: '<x-dialog><x-counter /></x-dialog>',
})
export class Page {
  commands = inject(Commands)
}

class Tool {
  uses = 0

  onPress() {
    this.uses++
  }
}

@Component({
  selector: 'x-tools',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p>{{ pen.uses }} {{ brush.uses }}</p>
    <button (click)="recorder.start()">{{ keys }}</button>
  `,
})
export class Tools {
  keys = ''
  pen = new Tool()
  brush = { uses: 0, onPress: Tool.prototype.onPress }
  bound = [injectShortcut('a', this.pen), injectShortcut('b', this.brush)]
  recorder = injectRecorder({ onResult: ({ shortcut }) => (this.keys = shortcut) })
}
