// Finds data in a script that only hands it on. The script is never run.

const LONGEST_OPENING = 4000
const DIRECTIVE = `(?:["']use strict["'];?)?`
const TARGET = String.raw`[^\n{"']*?(?:\[["'][\w.$-]+["']\])?[ \t]*`
const OPENING_RE = new RegExp(
  String.raw`^${DIRECTIVE}(?:${TARGET}[=(]|[ \t]*export default)\s*(?=\{\s*["}]|\[\s*")`,
  'm',
)

const NAME = String.raw`[\w$]+`
const NAMES = String.raw`\{[\w$\s,:]*\}`
const EXPORTS = String.raw`(?:module\.exports|exports|window|self|globalThis)(?:\.${NAME}|\[["'][\w.$-]+["']\])?`
const CLOSING_PARTS = [
  String.raw`[\s;)]+`,
  '//.*',
  String.raw`/\*[^]*?\*/`,
  String.raw`(?:as|satisfies) ${NAME}(?:<[\w$\s,<>[\]]*>)?`,
  String.raw`export\s*${NAMES}`,
  String.raw`(?:export default|(?:${EXPORTS}|export (?:const|let|var) ${NAME})\s*=)\s*(?:${NAME}|${NAMES})`,
]
const CLOSING_PART_RE = new RegExp(CLOSING_PARTS.join('|'), 'y')

/** Where the data begins, if the text assigns, passes or exports some. */
export function startOfData(script: string): number | undefined {
  const opening = OPENING_RE.exec(script.slice(0, LONGEST_OPENING))
  return opening ? opening.index + opening[0].length : undefined
}

/** True if only exports and comments follow. Any other code might change the data. */
export function onlyExportsFrom(script: string, start: number): boolean {
  CLOSING_PART_RE.lastIndex = start
  while (CLOSING_PART_RE.lastIndex < script.length) {
    if (!CLOSING_PART_RE.test(script)) return false
  }
  return true
}
