import { invalid } from '../base/checks.js'
import type { Data } from '../base/data.js'
import { isFinal, isRootRelative } from '../base/urls.js'
import type { Tag } from '../html/tag.js'
import { findAsset } from '../manifest/public-files.js'
import { assetUrlFor } from '../manifest/resolve.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { type Call, isOptions, withoutEngineKeys } from './arguments.js'
import { fileTag } from './file-tags.js'
import { missingTags } from './missing.js'

const SIZE_RE = /^(\d+)(?:x(\d+))?$/
/** A comma inside an outside URL has no space after it. */
const SEPARATOR_RE = /,\s+|(?<=\s[\d.]+[wx]),/
const CANDIDATE_RE = /^(.*?)(?:\s+(\d*\.?\d+[wx]))?$/s

/** Attribute values are text, so an object `srcset` becomes text before they are checked. */
export function withSrcsetAsText(options: Data): Data {
  if (!isOptions(options.srcset)) return options
  const candidates = Object.entries(withoutEngineKeys(options.srcset)).map(
    ([name, descriptor]) => `${name.replaceAll(',', '%2C')} ${descriptor}`,
  )
  return { ...options, srcset: candidates.join(', ') }
}

function resolveSrcset(snapshot: Snapshot, srcset: string): string {
  const resolve = (candidate: string): string => {
    const [, name = '', descriptor] = CANDIDATE_RE.exec(candidate) ?? []
    const url = isFinal(name) && !isRootRelative(name) ? name : assetUrlFor(snapshot, name.replaceAll('%2C', ','))
    return descriptor ? `${url} ${descriptor}` : url
  }
  const candidates = srcset.split(SEPARATOR_RE).map((candidate) => candidate.trim())
  return candidates.filter(Boolean).map(resolve).join(', ')
}

function dimensionsOf(size: string | boolean | undefined): Record<string, string> {
  if (size === undefined || size === false) return {}
  const [, width, height = width] = SIZE_RE.exec(String(size)) ?? []
  if (width === undefined || height === undefined) throw invalid('The size of an image', "like '16x10' or 16", size)
  return { width, height }
}

export function imageTags(snapshot: Snapshot, { names, attributes: { size, srcset, ...others } }: Call): Tag[] {
  return names.flatMap((name) => {
    const file = findAsset(snapshot, name)
    if (file === undefined) return missingTags(snapshot, 'asset', name)
    const candidates = typeof srcset === 'string' && resolveSrcset(snapshot, srcset)
    return [fileTag('img', { src: snapshot.url(file), srcset: candidates, ...dimensionsOf(size), ...others })]
  })
}
