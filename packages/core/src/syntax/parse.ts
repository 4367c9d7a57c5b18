import { BundleTagsError, messageOf } from '../base/errors.js'
import { extensionOf } from '../base/file-types.js'
import type { Content, Reading } from '../sources/source.js'
import { decode, isUnicode } from './encoding.js'
import { HtmlFiles, parseElements } from './html.js'
import { parseJson } from './json.js'
import { Incomplete } from './json-fault.js'
import { looksLikeYaml, parseYaml } from './yaml.js'

type Document = Pick<Reading, 'source' | 'content' | 'refusesHtml'>

const WEBPACK_LOG_RE = /^\s*<[eiswt+-]> /

function parseText(text: string, { source, refusesHtml }: Document): unknown {
  const first = /\S/.exec(text)?.[0]
  if (first === undefined) throw new Incomplete('it is empty (is a build still writing it?)')
  const extension = extensionOf(source)
  if (first === '<' && !WEBPACK_LOG_RE.test(text)) {
    if (refusesHtml || extension === 'json') throw new SyntaxError('it holds an HTML page, not data')
    return new HtmlFiles([{ elements: parseElements(text) }])
  }
  try {
    return parseJson(text)
  } catch (error) {
    if (extension === 'yml' || extension === 'yaml' || looksLikeYaml(text)) return parseYaml(text)
    throw error
  }
}

function parseContent(content: Content, document: Document): unknown {
  const text = decode(content)
  // A file that is cut off may end in half a character, and that is no fault of its encoding.
  if (isUnicode(content) || text.indexOf('\uFFFD') === text.length - 1) return parseText(text, document)
  // In a page, only the URLs matter.
  const page = text.trimStart().startsWith('<') ? parseText(text, document) : undefined
  if (page && !JSON.stringify(page).includes('\uFFFD')) return page
  throw new SyntaxError('it is neither UTF-8 nor UTF-16 (save it as UTF-8)')
}

/** Turns what a source read into data, whichever syntax and encoding it was saved in. */
export function parse(document: Document): unknown {
  const { content, source } = document
  try {
    if (!(content instanceof Map)) return parseContent(content, document)
    return new HtmlFiles([...content].map(([path, html]) => ({ path, elements: parseElements(decode(html)) })))
  } catch (cause) {
    const message = `The manifest ${source} cannot be parsed: ${messageOf(cause)}. Build it again.`
    throw new BundleTagsError('MANIFEST_INVALID', message, { cause })
  }
}
