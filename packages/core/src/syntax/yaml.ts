import type { CST, Document, Node, Parser } from 'yaml'
import { DEEPEST, PastLimit, tooDeep } from './limits.js'
import { loadParser } from './parsers.js'

type Position = number | readonly [start: number, ...rest: number[]] | { readonly offset: number }

const FILE_LINE_RE =
  /^[ \t]*(?:- |[^\s{["][^\n]{0,500}?: |"[^\n"]{1,500}": | {2})["']?[^\s"'{]{1,2000}\.(?:m?js|css)(?:\?[^\s"']*)?["']?\r?$/m
const JSON_LINE_RE = /^[{[]/m
/** The library needs tens of bytes of heap for a character, and hundreds for a token. */
const LONGEST = 4 * 1024 * 1024
/** A line of a flat map has five: the name, the colon, a space, the file and the line break. */
const MOST_TOKENS = 250_000

/** For YAML saved under another name. Nearly any text is valid YAML, so it must name a built file. */
export function looksLikeYaml(text: string): boolean {
  return !JSON_LINE_RE.test(text) && FILE_LINE_RE.test(text.slice(0, 100_000))
}

function tooLarge(): PastLimit {
  return new PastLimit(`is YAML of more than 4 MiB or ${MOST_TOKENS} tokens. Save it as JSON`)
}

/** The library's own first two steps, taken one token at a time so that they can be stopped. */
function* syntaxTreeOf(text: string, parser: Parser): Generator<CST.Token> {
  const { CST, Lexer } = loadParser('yaml')
  let tokens = 0
  for (const token of new Lexer().lex(text)) {
    if (token !== CST.SCALAR && ++tokens > MOST_TOKENS) throw tooLarge()
    // The stack also holds the document and a scalar.
    if (parser.stack.length > DEEPEST + 2) throw tooDeep()
    yield* parser.next(token)
  }
  yield* parser.end()
}

/** The library takes quadratic time over aliases, and lets a few of them fill the heap. */
function expandAliases(document: Document): void {
  const { isAlias, isNode, isScalar, visit } = loadParser('yaml')
  const anchored = new Map<string, Node>()
  const seen = new Set<Node>()
  let nodes = 0
  let characters = 0
  visit(document, (_, node, path) => {
    if (isScalar(node)) characters += String(node.value).length
    if (++nodes > MOST_TOKENS || characters > LONGEST) throw tooLarge()
    // A level of a map is two steps of the path.
    if (path.length > 2 * DEEPEST + 1) throw tooDeep()
    if (isAlias(node)) {
      const target = anchored.get(node.source)
      if (!target || path.includes(target)) throw new SyntaxError(`the alias *${node.source} has no value yet`)
      return target
    }
    if (isNode(node) && node.anchor && !seen.has(node)) {
      seen.add(node)
      anchored.set(node.anchor, node)
    }
    return undefined
  })
}

/** Throws at the first fault. The library would collect them all, each with a stack. */
function documentOf(text: string): Document | undefined {
  const { Composer, LineCounter, Parser } = loadParser('yaml')
  const lines = new LineCounter()
  lines.addNewLine(0)
  let first: SyntaxError | undefined
  const fail = (at: Position, words: string): never => {
    const { line, col } = lines.linePos(typeof at === 'number' ? at : 'offset' in at ? at.offset : at[0])
    first ??= new SyntaxError(`${words} at line ${line}, column ${col}`)
    throw first
  }
  // The check for repeated keys is quadratic, and so is turning a collection into a key.
  const composer = new Composer({ uniqueKeys: false, stringKeys: true, logLevel: 'error' })
  const onError = (at: Position, _code: string, words: string, isWarning?: boolean) => isWarning || fail(at, words)
  Object.assign(composer, { onError })

  let documents = 0
  for (const token of syntaxTreeOf(text, new Parser(lines.addNewLine))) {
    if (token.type === 'error') fail(token, token.message)
    if (token.type === 'document' && ++documents > 1) fail(token, 'A second document starts')
    // It gives nothing before a second document.
    composer.next(token).next()
  }
  const [document] = composer.end(true, text.length)
  const [error] = document?.errors ?? []
  return error ? fail(error.pos, error.message) : document
}

export function parseYaml(text: string): unknown {
  if (text.length > LONGEST) throw tooLarge()
  const document = documentOf(text.replace(/\r\n?/g, '\n'))
  if (document && text.includes('*')) expandAliases(document)
  // Leaves only JSON's types, and no slice of the text.
  return JSON.parse(JSON.stringify(document?.toJS() ?? null))
}
