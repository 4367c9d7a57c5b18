import { BOOLEAN, checkOptions, STRING } from '../base/checks.js'
import { lengthOf } from '../base/data.js'
import { scriptJson } from '../html/print.js'
import type { Tag } from '../html/tag.js'
import { assetUrlFor, entryFor } from '../manifest/resolve.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Snapshots } from '../page/lookups.js'
import type { AssetName, InManifest } from '../page/types.js'
import { importMapFor, scriptsOf, stylesOf } from '../tags/bundle-tags.js'
import { hintFor } from '../tags/file-tags.js'
import { LOADER_RUNTIME } from './loader-runtime.js'

/** The options of `loaderScript`. */
export interface LoaderOptions extends InManifest {
  /** A selector for the element that shows progress and failure. Default: the body. */
  readonly mount?: string | undefined
  /** An image to show above the progress bar. */
  readonly logo?: AssetName | undefined
  readonly progress?: boolean | undefined
}

function toJob({ attributes, content }: Tag): Record<string, string | undefined> {
  const set = Object.entries(attributes).filter(([name, value]) => value !== false && name !== 'defer')
  return { ...Object.fromEntries(set.map(([name, value]) => [name, value === true ? '' : value])), text: content }
}

function scriptFor(snapshot: Snapshot, names: readonly string[], { mount, logo, progress }: LoaderOptions): string {
  const entry = entryFor(snapshot, names)
  const tags = scriptsOf(snapshot, entry, {})
  const job = {
    names,
    importMap: importMapFor(snapshot, entry, {})[0]?.content,
    styles: stylesOf(snapshot, entry, {}).map(toJob),
    hints: tags
      .filter(({ content }) => !content)
      .map((tag) => toJob(tag.name === 'script' ? hintFor(tag, 'preload') : tag)),
    scripts: tags.filter(({ name }) => name === 'script').map(toJob),
    mount,
    progress,
    logo: logo && assetUrlFor(snapshot, logo),
  }
  return `;(${LOADER_RUNTIME})(${scriptJson(job)});\n`
}

/** It is served on every visit to a host page, so it is kept with its snapshot like any other tag. */
export function printLoader(from: Snapshots, names: readonly string[], options: LoaderOptions): string {
  checkOptions('loaderScript', options, { mount: STRING, logo: STRING, progress: BOOLEAN, manifest: STRING })
  const snapshot = from.snapshot(options.manifest)
  const keys = [JSON.stringify({ mount: options.mount, logo: options.logo, progress: options.progress }), ...names]
  return snapshot.remember('loader', keys, () => scriptFor(snapshot, names, options), lengthOf)
}
