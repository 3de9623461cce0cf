import Component from '@glimmer/component'
import { tracked } from '@glimmer/tracking'
import { layer, onShortcuts } from 'keychart/ember'

export default class Idioms extends Component {
  @tracked count = 0
  add = () => this.count++

  get shortcuts() {
    return { [this.count ? 'b' : 'a']: this.add }
  }

  <template>
    <button type="button" {{onShortcuts this.shortcuts layer=(layer "list")}}>{{this.count}}</button>
  </template>
}
