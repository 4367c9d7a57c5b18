import { faultAt, findFault } from './json-fault.js'
import { checkDepthOfText } from './limits.js'
import { onlyExportsFrom, startOfData } from './script.js'

const LINE_OPENING_RE = /^(?:\{|\[(?=\s*["{]))/gm
/** Yarn adds a line below, too. Anything like JSON there is left over from another write. */
const LAST_LOG_LINES_RE = /^[^{}[\]"]*$/
const MOST_LOG_LINES_TRIED = 50

function attempt(json: string): { data: unknown } | undefined {
  try {
    return { data: JSON.parse(json) }
  } catch {
    return undefined
  }
}

/** Where the data might begin: in a script that assigns it, or below a package manager's log lines. */
function* openings(text: string): Generator<{ start: number; inScript: boolean }> {
  const start = startOfData(text)
  if (start !== undefined) yield { start, inScript: true }
  const first = text.search(/\S/)
  if (text[first] === '{' || text[first] === '[') yield { start: first, inScript: false }
  let tried = 0
  for (const { index } of text.matchAll(LINE_OPENING_RE)) {
    if (++tried > MOST_LOG_LINES_TRIED) return
    if (index !== first) yield { start: index, inScript: false }
  }
}

/** Parses JSON, alone or embedded. A script around it is cut away, never run. */
export function parseJson(text: string): unknown {
  checkDepthOfText(text)
  const whole = attempt(text)
  if (whole) return whole.data

  let furthest = { length: -1, offset: findFault(text, 0) }
  for (const { start, inScript } of openings(text)) {
    const offset = findFault(text, start)
    const isAmongLogLines = start > 0 && text[offset - 1] === '\n' && LAST_LOG_LINES_RE.test(text.slice(offset))
    const isLast = offset === text.length || (inScript ? onlyExportsFrom(text, offset) : isAmongLogLines)
    const part = isLast ? attempt(text.slice(start, offset)) : undefined
    if (part) return part.data
    if (offset - start > furthest.length) furthest = { length: offset - start, offset }
    // A broken value of several lines is no log line, and a fragment of it must not pass for the manifest.
    if (text.slice(start, offset).trimEnd().includes('\n') || offset === text.length) break
  }
  throw faultAt(text, furthest.offset)
}
