import { loadParser } from './parsers.js'

const FILE_LINE_RE =
  /^[ \t]*(?:- |[^\s{["][^\n]{0,500}?: |"[^\n"]{1,500}": | {2})["']?[^\s"'{]{1,2000}\.(?:m?js|css)(?:\?[^\s"']*)?["']?\r?$/m
const JSON_LINE_RE = /^[{[]/m

/** For YAML saved under another name. Nearly any text is valid YAML, so it must name a built file. */
export function looksLikeYaml(text: string): boolean {
  return !JSON_LINE_RE.test(text) && FILE_LINE_RE.test(text.slice(0, 100_000))
}

export function parseYaml(text: string): unknown {
  const { LineCounter, parseDocument } = loadParser('yaml')
  const lineCounter = new LineCounter()
  // The check for repeated keys is quadratic.
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
    logLevel: 'error',
  })
  const [error] = document.errors
  // Aliases can form a cycle, which formats must never meet. JSON refuses one.
  if (!error) return JSON.parse(JSON.stringify(document.toJS()))
  const { line, col } = lineCounter.linePos(error.pos[0])
  throw new SyntaxError(`${error.message} at line ${line}, column ${col}`)
}
