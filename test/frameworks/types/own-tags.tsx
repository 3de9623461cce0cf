/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */
// The declaration that apps had to write before keychart/react shipped one. It must still compile.
import 'keychart/react'
import type { DetailedHTMLProps, HTMLAttributes } from 'react'

type Props<E> = DetailedHTMLProps<HTMLAttributes<E>, E> &
  Partial<Omit<E, keyof HTMLElement>> & { ontoggle?(event: { target: E }): void }

type Tags = {
  [Tag in keyof HTMLElementTagNameMap & `keychart-${string}`]: Props<HTMLElementTagNameMap[Tag]>
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
