/** A word, a sign or a string of a view's code. */
export interface Token {
  readonly text: string
  readonly offset: number
  /** Set for a string: what it stands for. */
  readonly value?: string
  /** Set for an opening bracket once tokens are nested: all up to its closing one. */
  readonly items?: readonly Token[]
}

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
])

export function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at
  return pattern.exec(source)?.[0]
}

/** Just past the next `closer`, else the end of the source. */
export function after(source: string, closer: string, from: number): number {
  const at = source.indexOf(closer, from)
  return at < 0 ? source.length : at + closer.length
}

/** Just past the quote that closes the one at `start`, if one does. */
export function endOfString(
  source: string,
  start: number,
  { spansLines }: { spansLines: boolean },
): number | undefined {
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === source[start]) return at + 1
    if (source[at] === '\n' && !spansLines) break
    if (source[at] === '\\') at += source.startsWith('\r\n', at + 1) ? 2 : 1
  }
  return undefined
}

/**
 * Nests tokens by their brackets, and gives every list: the outermost, and the items of each bracket.
 * A closing bracket that fits nothing is text, as in JSX.
 */
export function nest(tokens: readonly Token[]): (readonly Token[])[] {
  const outermost: Token[] = []
  const lists = [outermost]
  const open: { items: Token[]; closer: string }[] = []
  for (const token of tokens) {
    const { items = outermost, closer } = open.at(-1) ?? {}
    const ownCloser = CLOSERS.get(token.text)
    if (token.text === closer) {
      open.pop()
    } else if (ownCloser) {
      const inner: Token[] = []
      items.push({ ...token, items: inner })
      lists.push(inner)
      open.push({ items: inner, closer: ownCloser })
    } else {
      items.push(token)
    }
  }
  return lists
}
