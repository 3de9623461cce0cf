export { createPalette } from './create-palette'
export type { Palette, PaletteGroup, PaletteItem, PaletteOptions, PaletteSnapshot } from './palette'
export type { TextPart } from './fold-text'
