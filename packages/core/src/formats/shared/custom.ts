import { isRecord, record, strings, text } from '../../base/data.js'
import { isDeclaration } from '../../base/file-types.js'
import { type Entry, type Format, tableOf } from '../model.js'

/** The files of one entry of a custom format, as paths or URLs in load order. */
interface CustomEntry {
  readonly js?: readonly string[]
  readonly css?: readonly string[]
  /** Modules that the scripts import statically. */
  readonly imports?: readonly string[]
  readonly preload?: readonly string[]
  readonly prefetch?: readonly string[]
}

/** What a custom format makes of a manifest. */
export interface CustomManifest {
  readonly entries?: Readonly<Record<string, CustomEntry>>
  /** Names to files. Without `entries`, scripts and styles here serve as entries. */
  readonly assets?: Readonly<Record<string, string>>
  /** Files to their integrity hashes. */
  readonly integrity?: Readonly<Record<string, string>>
  /** The URL under which relative files are served. */
  readonly publicPath?: string
  /** The scripts are ES modules. */
  readonly module?: boolean
}

/** Reads a manifest of your own shape; pass it as the `format` option. */
export interface CustomFormat {
  readonly name: string
  /** Gets the parsed JSON or YAML. What it throws is reported as `MANIFEST_INVALID`. */
  read(data: unknown): CustomManifest
}

function readEntry(value: unknown): Entry {
  const { js, css, imports, preload, prefetch } = record(value)
  return {
    js: strings(js).filter((file) => !isDeclaration(file)),
    css: strings(css),
    imports: strings(imports),
    preload: strings(preload),
    prefetch: strings(prefetch),
  }
}

/** Users get a small shape of plain data, so that the model inside stays free to change. */
export function adoptFormat(custom: CustomFormat): Format {
  return {
    name: custom.name,
    fileNames: [],
    detect: () => true,
    read(data) {
      const { entries, assets, integrity, publicPath, module } = record(custom.read(data))
      return {
        entries: tableOf(entries, readEntry),
        assets: tableOf(assets, text),
        flat: !isRecord(entries),
        prefix: text(publicPath),
        modules: module === true,
        integrity: () => Object.entries(record(integrity)),
      }
    },
  }
}
