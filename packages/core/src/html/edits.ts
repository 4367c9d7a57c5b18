/** Text that takes the place of a stretch of a document. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text?: string
}

/** The edits must be in document order. */
export function applyEdits(html: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return html
  const parts: string[] = []
  let copied = 0
  for (const { start, end, text = '' } of edits) {
    parts.push(html.slice(copied, start), text)
    copied = end
  }
  parts.push(html.slice(copied))
  // Joined, not added up: Node measures a string that is in one piece several times as fast, before it sends it.
  return parts.join('')
}
