import type { BundleTagsError } from '../base/errors.js'
import { Address } from './address.js'
import { type Answer, get, type HttpSettings, unreachable } from './http.js'
import { manifestNotFound } from './not-found.js'
import { digestOf, ENCORE_SIBLING, type Source } from './source.js'

const PAGE_RE = /(?:\.html?|\/)$/i
/** Servers make ETags from a file's size and time. Hashed names keep the size, and many builds fix the time. */
const UNCONDITIONAL_EVERY = 10

/** A file's body, with the request headers that ask whether it has changed. */
interface Fetched {
  readonly body: Uint8Array
  readonly conditions: Record<string, string>
}

function conditionsOf(headers: Headers): Record<string, string> {
  const etag = headers.get('etag')
  if (etag) return { 'if-none-match': etag }
  const modified = headers.get('last-modified')
  return modified ? { 'if-modified-since': modified } : {}
}

function refusal(address: Address, { status }: Answer): BundleTagsError {
  if (status !== 404 && status !== 410) return unreachable(address, `the server answered ${status}`)
  return manifestNotFound(
    `No manifest was found at ${address.label} (${status}). Check the URL, and that the build was uploaded.`,
  )
}

/** A manifest on a CDN or an object store. With `isPage`, any URL may answer with HTML. */
export function remoteSource(url: URL, settings: HttpSettings, isPage: boolean): Source {
  const address = new Address(url)
  // Formats are read synchronously, so Encore's second file has to be fetched ahead.
  const siblingAddress = url.pathname.endsWith('/entrypoints.json')
    ? new Address(url.href.replace('/entrypoints.json', `/${ENCORE_SIBLING}`))
    : undefined
  const refusesHtml = !isPage && !PAGE_RE.test(url.pathname)
  // Left alone, fetch adds `no-cache` to a conditional request, and Express then never answers 304.
  const headers = { accept: refusesHtml ? 'application/json, */*;q=0.1' : '*/*', 'cache-control': 'max-age=0' }

  /** What was last read as a manifest. A broken body's validators would vouch for the mended one too. */
  let good: { main: Fetched; sibling: Fetched | undefined; digest: string } | undefined
  let digest: string | undefined
  let conditionalChecks = 0

  async function fetchFile(from: Address, known: Fetched | undefined): Promise<Fetched | Answer> {
    const answer = await get(from, { ...headers, ...known?.conditions }, settings)
    if (answer.status === 304 && known) return known
    return answer.body ? { body: answer.body, conditions: conditionsOf(answer.headers) } : answer
  }

  async function fetchSibling(known: Fetched | undefined, force: boolean): Promise<Fetched | undefined> {
    if (!siblingAddress) return undefined
    const sibling = await fetchFile(siblingAddress, known)
    if (!('status' in sibling)) return sibling
    if (sibling.status >= 500) throw refusal(siblingAddress, sibling)
    // It may be missing for the moment of an upload, which must not cost the names in it.
    return force ? undefined : good?.sibling
  }

  return {
    label: address.label,
    isAsync: true,
    revalidatesInBackground: true,
    async read(force) {
      const isConditional = !force && good?.digest === digest && conditionalChecks < UNCONDITIONAL_EVERY - 1
      const known = isConditional ? good : undefined
      const main = await fetchFile(address, known?.main)
      if ('status' in main) throw refusal(address, main)
      const sibling = await fetchSibling(known?.sibling, force)
      conditionalChecks = isConditional ? conditionalChecks + 1 : 0
      if (main === known?.main && sibling === known.sibling) return undefined

      const before = digest
      const fetched = { main, sibling, digest: digestOf(main.body) + digestOf(sibling?.body ?? '') }
      digest = fetched.digest
      if (digest === good?.digest) good = fetched
      if (digest === before && !force) return undefined
      return {
        source: address.label,
        content: main.body,
        refusesHtml,
        folderUrl: new URL('.', address.label).href,
        sibling: (name) => (name === ENCORE_SIBLING ? sibling?.body : undefined),
        accept() {
          good = fetched
        },
      }
    },
  }
}
