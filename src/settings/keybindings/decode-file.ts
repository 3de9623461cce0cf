import { MAX_BYTES } from '../limits'

/** The content of a file, as text or as the bytes on disk. */
export type TextOrBytes = string | ArrayBuffer | ArrayBufferView

// Windows-1252 from 0x80 to 0x9F. Some releases of Node decode that range as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** The text of a file, without a byte-order mark. `codePage` reads bytes that are not Unicode. */
export function decodeFile(file: TextOrBytes, codePage?: string): string {
  if (typeof file === 'string') {
    const mayBeOver = file.length <= MAX_BYTES && file.length * 3 > MAX_BYTES
    checkSize(mayBeOver ? new TextEncoder().encode(file).length : file.length)
    return file.replace(/^\uFEFF/, '')
  }
  const bytes = bytesOf(file)
  checkSize(bytes.length)
  const marked = unicodeForm(bytes)
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: !marked }).decode(bytes)
  } catch {
    return (!codePage && mostlyUtf8(bytes)) || decodeCodePage(bytes, codePage ?? 'windows-1252')
  }
}

/**
 * Text in a code page is rarely valid UTF-8 by chance, so one stray byte must not garble the rest.
 */
function mostlyUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes)
  let lead = 0
  for (const char of text) if (char > '\x7f') lead += char === '\uFFFD' ? -1 : 1
  return lead > 0 ? text : undefined
}

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES)
    throw new KeybindingsError(`The keybindings file is too large: over ${MAX_BYTES / 1e6} MB.`)
}

function bytesOf(file: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength)
  // `instanceof` would miss a buffer from another frame.
  if (typeof file?.byteLength === 'number') return new Uint8Array(file)
  throw new KeybindingsError(
    'Expected the text or bytes of a keybindings file. For a File, pass await file.arrayBuffer().',
  )
}

function unicodeForm([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  // JSON starts with an ASCII character, so a zero byte shows UTF-16 that has no byte-order mark.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return undefined
}

function decodeCodePage(bytes: Uint8Array, codePage: string): string {
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(codePage)
  } catch {
    throw new KeybindingsError(`Unknown code page "${codePage}". Write one like "windows-1251".`)
  }
  const text = decoder.decode(bytes)
  return decoder.encoding === 'windows-1252'
    ? text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]!)
    : text
}

/** Thrown for a keybindings file that is refused whole: too large, too deep, or not a file. */
export class KeybindingsError extends Error {
  override readonly name = 'KeybindingsError'
}
