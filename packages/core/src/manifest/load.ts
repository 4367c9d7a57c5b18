import { stripVTControlCharacters } from 'node:util'
import { BundleTagsError } from '../base/errors.js'
import type { Unfinished } from '../formats/model.js'
import { recognise } from '../formats/recognise.js'
import type { Settings } from '../options/settings.js'
import type { Reading } from '../sources/source.js'
import { parse } from '../syntax/parse.js'
import { type Origin, Snapshot } from './snapshot.js'

const LONGEST_COMPILER_MESSAGE = 10_000

export function unfinishedBuild({ status, messages = [] }: Unfinished, source: string, settings: Settings) {
  if (status === 'building') {
    const message = `${source} says that the build is still running. Wait for it to finish.`
    return new BundleTagsError('BUILD_IN_PROGRESS', message)
  }
  // Compilers quote source code and paths, which are not for visitors or production logs.
  const detail = settings.isProduction
    ? ". See the bundler's output, and build again."
    : `:\n\n${stripVTControlCharacters(messages.join('\n\n').slice(0, LONGEST_COMPILER_MESSAGE))}`
  return new BundleTagsError('BUILD_FAILED', `${source} says that the build failed${detail}`)
}

/** The pipeline from bytes to a snapshot. */
export function load(reading: Reading, settings: Settings, dev?: Pick<Origin, 'devServer' | 'lastBuild'>): Snapshot {
  const { source, folderUrl } = reading
  const outputDir = settings.outputDir ?? reading.folder
  const siblingForLater = (name: string): (() => unknown) | undefined => {
    const content = reading.sibling?.(name)
    return content ? () => parse({ source: `${name} beside ${source}`, content, refusesHtml: true }) : undefined
  }
  const { format, model } = recognise(parse(reading), settings.format, {
    source,
    folderUrl,
    outputDir,
    publicPath: settings.publicPath,
    entryName: settings.entryName,
    env: settings.env,
    sibling: (name) => siblingForLater(name)?.(),
    siblingForLater,
  })
  if ('status' in model) throw unfinishedBuild(model, source, settings)
  reading.accept?.()
  return new Snapshot(model, { format, source, ...(dev ?? { outputDir, paths: reading.paths?.() }) }, settings)
}
