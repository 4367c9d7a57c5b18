import { unique } from '../base/data.js'
import { hasCode } from '../base/errors.js'
import { codeKindOf, lastSegment, withoutQuery } from '../base/file-types.js'
import { formats } from '../formats/list.js'
import { type Model, rowsOf } from '../formats/model.js'
import { builtFilesOf } from '../manifest/listings.js'
import { load } from '../manifest/load.js'
import type { Settings } from '../options/settings.js'
import type { Appraisal, Search } from '../sources/folder.js'
import { Incomplete } from '../syntax/json-fault.js'

const fileNameOf = (file: string): string => lastSegment(withoutQuery(file))

/** Whole entries beat lone chunks, which beat a container's remotes. Names for static files break a tie. */
function rankOf({ remotes, entries, assets, warnings }: Model): number {
  if (remotes) return 0
  return (entries && !warnings?.().length ? 3 : 1) + (assets ? 1 : 0)
}

function appraise(model: Model): Appraisal {
  const entryFiles = (): string[] => {
    const declared = [...rowsOf(model.entries)].flatMap(([, { js, css }]) => [...js, ...css])
    return declared.length > 0 ? declared : builtFilesOf(model).filter(codeKindOf)
  }
  return {
    rank: () => rankOf(model),
    entryFiles: () => entryFiles().map(fileNameOf),
    allFiles: () => new Set(builtFilesOf(model).map(fileNameOf)),
  }
}

/** Lends a folder's search the later steps of the pipeline, to judge what it finds. */
export function searchFor(settings: Settings): Search {
  const { format, maxBytes } = settings
  return {
    fileNames: unique((format?.fileNames.length ? [format] : formats).flatMap(({ fileNames }) => fileNames)),
    maxBytes,
    appraise: (reading) => appraise(load(reading, settings).model),
    isUnfinished: (error) =>
      hasCode(error, 'BUILD_IN_PROGRESS', 'BUILD_FAILED') ||
      (error instanceof Error && error.cause instanceof Incomplete),
  }
}
