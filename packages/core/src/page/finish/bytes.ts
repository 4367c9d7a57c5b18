// An answer that is read back may be in any encoding, or no text at all, and may be cut anywhere.
import { Buffer, isUtf8 } from 'node:buffer'

/** The start of a tag, or that of a character of two, three or four bytes. */
const UNFINISHED_RE = /(?:<[^<>]*|[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/
/** More than an outlet's placeholder has. */
const MOST_HELD_BYTES = 64
const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true })

/** Splits a stream's part into what can be edited now, and an ending that must wait for the next part. */
export function splitOffUnfinished(bytes: Buffer): [Buffer, Buffer] {
  const [unfinished = ''] = UNFINISHED_RE.exec(bytes.subarray(-MOST_HELD_BYTES).toString('latin1')) ?? []
  const end = bytes.length - unfinished.length
  return [bytes.subarray(0, end), bytes.subarray(end)]
}

/** All that `edit` leaves alone stays byte for byte, since Latin-1 has a character for every byte. */
export function editAsText(bytes: Buffer, edit: (text: string) => string): Buffer {
  if (!isUtf8(bytes)) return Buffer.from(edit(bytes.toString('latin1')), 'latin1')
  // On Node 20, `toString` takes twice as long over text with many accents.
  return Buffer.from(edit(UTF8.decode(bytes, { stream: true })))
}
