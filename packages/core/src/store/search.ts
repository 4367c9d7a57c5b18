import { unique } from '../base/data.js'
import { hasCode } from '../base/errors.js'
import { codeKindOf } from '../base/file-types.js'
import { lastSegment, withoutQuery } from '../base/urls.js'
import { formats } from '../formats/list.js'
import { type Format, type Model, rowsOf } from '../formats/model.js'
import { UnprintableBuild } from '../formats/recognise.js'
import { isChunkMap } from '../formats/shared/chunk-map.js'
import { builtFilesOf } from '../manifest/listings.js'
import { load } from '../manifest/load.js'
import type { Settings } from '../options/settings.js'
import type { Appraisal, Search } from '../sources/folder.js'
import { isIncomplete } from '../syntax/json-fault.js'

const fileNameOf = (file: string): string => lastSegment(withoutQuery(file))

/** Whole entries beat lone chunks, which beat a container's remotes. Names for static files break a tie. */
function rankOf({ remotes, entries, assets, warnings }: Model): number {
  if (remotes) return 0
  return (entries && !warnings?.().length ? 3 : 1) + (assets ? 1 : 0)
}

function appraise(model: Model, isDetected: boolean): Appraisal {
  const entryFiles = (): string[] => {
    // Collecting every entry's styles from a graph takes quadratic time, and its scripts tell the build.
    const declared = [...rowsOf(model.entries)].flatMap(([, entry]) =>
      model.graph && entry.js.length > 0 ? entry.js : [...entry.js, ...entry.css],
    )
    return declared.length > 0 ? declared : builtFilesOf(model).filter(codeKindOf)
  }
  const { importMap } = model
  return {
    isPartOfAnother: isDetected && importMap !== undefined && !importMap.isRequired && isChunkMap(importMap.imports),
    hasWholeEntries: model.entries !== undefined,
    rank: () => rankOf(model),
    entryFiles: () => entryFiles().map(fileNameOf),
    allFiles: () => new Set(builtFilesOf(model).map(fileNameOf)),
  }
}

/** Lends a folder's search the later steps of the pipeline, to judge what it finds. */
export function searchFor(settings: Settings): Search {
  const { format, maxBytes } = settings
  const sought: readonly Format[] = format?.fileNames.length ? [format] : formats
  const namesOf = (some: readonly Format[]): string[] => unique(some.flatMap(({ fileNames }) => fileNames))
  return {
    fileNames: namesOf(sought.filter(({ isSearchedLast }) => !isSearchedLast)),
    allFileNames: namesOf(sought),
    maxBytes,
    appraise: (reading) => appraise(load(reading, settings).model, format === undefined),
    isUnfinished: (error) => hasCode(error, 'BUILD_IN_PROGRESS', 'BUILD_FAILED') || isIncomplete(error),
    isNoManifest: (error) => hasCode(error, 'MANIFEST_UNRECOGNIZED') && !(error.cause instanceof UnprintableBuild),
  }
}
