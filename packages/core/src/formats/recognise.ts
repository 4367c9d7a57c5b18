import { BundleTagsError, messageOf, quote } from '../base/errors.js'
import { isDeclaration } from '../base/file-types.js'
import { formats } from './list.js'
import { type Chunk, type Context, type Format, type Model, rowsOf, type Table, type Unfinished } from './model.js'
import { mayBeBuilt } from './shared/evidence.js'
import { describeLookalike, describeStranger } from './shared/lookalikes.js'

/** The cause of a refusal where the file is a build's manifest, so that a search reports it. */
export class UnprintableBuild extends Error {}

function namesAFile(model: Model, counts: (file: string) => boolean): boolean {
  for (const [, file] of rowsOf(model.assets)) if (counts(file)) return true
  for (const [, entry] of rowsOf(model.entries)) if (entry.js.some(counts) || entry.css.some(counts)) return true
  return false
}

/** A glob makes an input of a declaration file too, and the bundler builds an empty script from it. */
function withoutDeclarations(table: Table<Chunk>): Table<Chunk> {
  return { get: (key) => (isDeclaration(key) ? undefined : table.get(key)), keys: () => table.keys() }
}

function read(format: Format, data: unknown, context: Context): Model | Unfinished {
  try {
    const model = format.read(data, context)
    if ('status' in model) return model
    const { entries, chunks } = model
    return { ...model, entries: entries && withoutDeclarations(entries), chunks: chunks && withoutDeclarations(chunks) }
  } catch (cause) {
    if (cause instanceof BundleTagsError) throw cause
    const message = `The manifest ${context.source} cannot be read as ${quote(format.name)}: ${messageOf(cause)}`
    throw new BundleTagsError('MANIFEST_INVALID', message, { cause })
  }
}

function refusal(source: string, reason: string): BundleTagsError {
  return new BundleTagsError('MANIFEST_UNRECOGNIZED', `${source} is no asset manifest: ${reason}.`)
}

function detect(data: unknown, source: string): Format {
  const lookalike = describeLookalike(data)
  if (lookalike) throw refusal(source, lookalike)
  const format = formats.find((candidate) => candidate.detect(data))
  if (format) return format
  throw refusal(source, describeStranger(data))
}

/** Reads data as the `given` format, else as the first that it fits. */
export function recognise(
  data: unknown,
  given: Format | undefined,
  context: Context,
): { format: string; model: Model | Unfinished } {
  const format = given ?? detect(data, context.source)
  const model = read(format, data, context)
  if ('status' in model) return { format: format.name, model }
  // A remote may be at any address.
  const counts = given || model.remotes ? () => true : mayBeBuilt
  if (namesAFile(model, counts)) return { format: format.name, model }
  if (model.unprintable) {
    const cause = new UnprintableBuild(model.unprintable)
    throw new BundleTagsError('MANIFEST_UNRECOGNIZED', `${context.source} cannot be used. ${cause.message}`, { cause })
  }
  const advice = given ? 'Check the build and the format option' : 'Check the build'
  throw refusal(context.source, `read as ${quote(format.name)}, it names no built file. ${advice}`)
}
