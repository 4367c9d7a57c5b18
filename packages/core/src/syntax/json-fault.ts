const SPACE_RE = /[ \t\r\n]*/y
const LITERAL_RE = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
const LITERAL_START_RE = /(?:t|tr|tru|f|fa|fal|fals|n|nu|nul|-?[\d.eE+-]*)$/y
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in strings
const PLAIN_TEXT_RE = /[^"\\\u0000-\u001f]*/y
const ESCAPE_RE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4}|(?:u[\da-fA-F]{0,3})?$)/y

type Expected = 'value' | 'key' | 'colon' | 'comma'

/**
 * The offset at which JSON stops being valid: the text's length if it is cut off.
 * `JSON.parse` gives a position for only some faults, in words that change between Node versions.
 */
export function findFault(json: string, start: number): number {
  let at = start
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at
    const matched = pattern.test(json)
    if (matched) at = pattern.lastIndex
    return matched
  }
  const take = (character: string | undefined): boolean => {
    const matched = character !== undefined && json[at] === character
    if (matched) at++
    return matched
  }
  const restOfString = (): boolean => {
    do skip(PLAIN_TEXT_RE)
    while (skip(ESCAPE_RE))
    return take('"')
  }

  const closers: string[] = []
  let expected: Expected = 'value'
  let justOpened = false
  while (skip(SPACE_RE) && at < json.length) {
    const mayClose = justOpened || expected === 'comma'
    justOpened = false
    if (mayClose && take(closers.at(-1))) {
      closers.pop()
      expected = 'comma'
    } else if (expected === 'comma') {
      if (closers.length === 0 || !take(',')) break
      expected = closers.at(-1) === '}' ? 'key' : 'value'
    } else if (expected === 'colon') {
      if (!take(':')) break
      expected = 'value'
    } else if (take('"')) {
      if (!restOfString()) break
      expected = expected === 'key' ? 'colon' : 'comma'
    } else if (expected === 'key') {
      break
    } else if (take('{') || take('[')) {
      const isObject = json[at - 1] === '{'
      closers.push(isObject ? '}' : ']')
      expected = isObject ? 'key' : 'value'
      justOpened = true
    } else if ((closers.length > 0 && skip(LITERAL_START_RE)) || skip(LITERAL_RE)) {
      expected = 'comma'
    } else {
      break
    }
  }
  return at
}

/** The text is empty or ends early, as it does while it is being written. */
export class Incomplete extends SyntaxError {}

export function isIncomplete(error: unknown): boolean {
  return error instanceof Error && error.cause instanceof Incomplete
}

export function faultAt(json: string, offset: number): SyntaxError {
  if (offset >= json.length) return new Incomplete('it is cut off (is a build or an upload still writing it?)')
  let line = 1
  let column = offset + 1
  for (let at = json.indexOf('\n'); at >= 0 && at < offset; at = json.indexOf('\n', at + 1)) {
    line++
    column = offset - at
  }
  return new SyntaxError(`unexpected ${JSON.stringify(json[offset])} at line ${line}, column ${column}`)
}
