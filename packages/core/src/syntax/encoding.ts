import { Buffer, isAscii, isUtf8 } from 'node:buffer'

function utf16Order(bytes: Uint8Array): 'le' | 'be' | undefined {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'be'
  return undefined
}

function decodeBytes(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const order = utf16Order(bytes)
  // Most manifests are ASCII, which needs only copying.
  if (!order) return buffer.toString(isAscii(buffer) ? 'latin1' : 'utf8')
  const pairs = buffer.subarray(0, buffer.length - (buffer.length % 2))
  return (order === 'le' ? pairs : Buffer.from(pairs).swap16()).toString('utf16le')
}

/** UTF-8 or UTF-16, with or without a byte-order mark. */
export function decode(content: Uint8Array | string): string {
  const decoded = typeof content === 'string' ? content : decodeBytes(content)
  return decoded.startsWith('\uFEFF') ? decoded.replace(/^\uFEFF+/, '') : decoded
}

/** False for a legacy code page, whose accents would turn into wrong URLs. */
export function isUnicode(content: Uint8Array | string): boolean {
  return typeof content === 'string' || utf16Order(content) !== undefined || isUtf8(content)
}
