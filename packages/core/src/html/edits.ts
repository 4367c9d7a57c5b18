/** Text that takes the place of a stretch of a document. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text?: string
}

/** The edits must be in document order. */
export function applyEdits(html: string, edits: readonly Edit[]): string {
  let result = ''
  let copied = 0
  for (const { start, end, text = '' } of edits) {
    result += html.slice(copied, start) + text
    copied = end
  }
  return result + html.slice(copied)
}
