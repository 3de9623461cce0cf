import { render as renderComponent } from 'svelte/server'
import Tree from './Tree.svelte'

export const render = (nodes) => renderComponent(Tree, { props: { nodes } }).body
