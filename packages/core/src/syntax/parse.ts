import { BundleTagsError, messageOf } from '../base/errors.js'
import { extensionOf } from '../base/file-types.js'
import type { Content, Reading } from '../sources/source.js'
import { decode, isUnicode } from './encoding.js'
import { HtmlFiles, parseElements } from './html.js'
import { parseJson } from './json.js'
import { looksLikeYaml, parseYaml } from './yaml.js'

type Document = Pick<Reading, 'source' | 'content' | 'refusesHtml'>

function parseText(text: string, { source, refusesHtml }: Document): unknown {
  const first = /\S/.exec(text)?.[0]
  if (first === undefined) throw new SyntaxError('it is empty (is a build still writing it?)')
  const extension = extensionOf(source)
  if (first === '<') {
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
  const data = parseText(decode(content), document)
  if (!isUnicode(content)) throw new SyntaxError('it is neither UTF-8 nor UTF-16 (save it as UTF-8)')
  return data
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
