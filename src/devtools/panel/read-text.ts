/** A file's text. Windows tools save text as UTF-16, with a mark that says so. */
export async function readText(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw new Error(`The file is not valid ${encoding.toUpperCase()}. Save it again as UTF-8.`)
  }
}
