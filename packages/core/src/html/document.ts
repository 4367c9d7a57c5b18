import type { Token } from './tokens.js'

const BEFORE_THE_BODY = new Set('! html head meta title base link style script noscript template'.split(' '))

/** The head ends at its end tag, or without one at the first text or element that belongs in the body. */
export function endOfHead(html: string, tokens: readonly Token[]): number {
  let end = html.startsWith('\uFEFF') ? 1 : 0
  for (const token of tokens) {
    if (/\S/.test(html.slice(end, token.start))) return end
    if (!BEFORE_THE_BODY.has(token.name)) return token.start
    end = token.end
  }
  return end
}

export function endOfBody(html: string, tokens: readonly Token[]): number {
  const closing = tokens.findLast(({ name }) => name === '/body') ?? tokens.findLast(({ name }) => name === '/html')
  return closing?.start ?? html.length
}
