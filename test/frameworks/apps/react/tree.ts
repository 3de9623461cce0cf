import * as keychart from 'keychart/react'
import { useRef } from 'react'
import { createHooksTree } from '../create-hooks-tree'

export const Tree = createHooksTree(keychart, useRef)
