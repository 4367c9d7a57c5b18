import { BundleTagsError } from '../base/errors.js'
import { Address } from './address.js'
import { get, type HttpSettings, unreachable } from './http.js'
import { digestOf, type Source } from './source.js'

const PAGE_RE = /(?:\.html?|\/)$/i

function conditionsOf(headers: Headers): Record<string, string> {
  const etag = headers.get('etag')
  if (etag) return { 'if-none-match': etag }
  const modified = headers.get('last-modified')
  return modified ? { 'if-modified-since': modified } : {}
}

/** A manifest on a CDN or an object store. With `isPage`, any URL may answer with HTML. */
export function remoteSource(url: URL, settings: HttpSettings, isPage: boolean): Source {
  const address = new Address(url)
  const refusesHtml = !isPage && !PAGE_RE.test(url.pathname)
  const accept = refusesHtml ? 'application/json, */*;q=0.1' : '*/*'
  let conditions: Record<string, string> = {}
  let digest: string | undefined

  // Formats are read synchronously, so Encore's second file has to be fetched ahead.
  async function fetchEncoreSibling(): Promise<Uint8Array | undefined> {
    if (!url.pathname.endsWith('/entrypoints.json')) return undefined
    const sibling = new Address(url.href.replace('/entrypoints.json', '/manifest.json'))
    const { status, body } = await get(sibling, { accept }, settings)
    if (status >= 500) throw unreachable(sibling, `the server answered ${status}`)
    return body
  }

  return {
    label: address.label,
    isAsync: true,
    revalidatesInBackground: true,
    async read(force) {
      // Left alone, fetch adds `no-cache` to a conditional request, and Express then never answers 304.
      const headers = { accept, 'cache-control': 'max-age=0', ...(force ? {} : conditions) }
      const answer = await get(address, headers, settings)
      if (answer.status === 304 && !force) return undefined
      if (answer.status === 404 || answer.status === 410) {
        const message = `No manifest was found at ${address.label} (${answer.status}). Check the URL, and that the build was uploaded.`
        throw new BundleTagsError('MANIFEST_NOT_FOUND', message)
      }
      if (!answer.body) throw unreachable(address, `the server answered ${answer.status}`)

      const sibling = await fetchEncoreSibling()
      const known = digest
      conditions = conditionsOf(answer.headers)
      digest = digestOf(answer.body) + digestOf(sibling ?? '')
      if (digest === known && !force) return undefined
      const folderUrl = new URL('.', address.label).href
      return { source: address.label, content: answer.body, refusesHtml, folderUrl, sibling: () => sibling }
    },
  }
}
