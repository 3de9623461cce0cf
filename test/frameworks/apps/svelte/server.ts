import { render as renderComponent } from 'svelte/server'
import Tree from './Tree.svelte'

export const render = (nodes, root = Tree) => renderComponent(root, { props: { nodes } }).body
