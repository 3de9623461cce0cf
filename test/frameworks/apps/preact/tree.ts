import * as keychart from 'keychart/preact'
import { useRef } from 'preact/hooks'
import { createHooksTree } from '../create-hooks-tree'

export const Tree = createHooksTree(keychart, useRef)
