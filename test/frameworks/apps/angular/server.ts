import { NODES, Root } from './tree'
import { provideZonelessChangeDetection, signal } from '@angular/core'
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'

export async function render(nodes) {
  const providers = [
    provideZonelessChangeDetection(),
    provideServerRendering(),
    provideClientHydration(),
    { provide: NODES, useValue: signal(nodes) },
  ]
  const page = await renderApplication(
    (context) => bootstrapApplication(Root, { providers }, context),
    { document: '<body><app-root></app-root></body>' },
  )
  return /<body>(.*)<\/body>/s.exec(page)[1]
}
