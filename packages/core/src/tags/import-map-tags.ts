import type { CleanAttributes } from '../base/attributes.js'
import { type Data, isString, record } from '../base/data.js'
import { isByProduct, kindOf } from '../base/file-types.js'
import { isUrlLike, withoutQuery } from '../base/urls.js'
import type { ImportMap, Model } from '../formats/model.js'
import { scriptJson, scriptLiteral } from '../html/print.js'
import type { Tag } from '../html/tag.js'
import { remotesOf } from '../manifest/describe.js'
import { builtFilesOf, entryNamesOf } from '../manifest/listings.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Call } from './arguments.js'
import { ownNonce } from './file-tags.js'

interface PrintedMap {
  readonly imports: Data
  readonly scopes?: Data
}

function statedMap(snapshot: Snapshot, { imports, scopes, isRequired }: ImportMap): PrintedMap {
  // What a module asks for, and a folder's URL, never have the query that `rewriteUrl` may add.
  const plainUrlOf = (file: string): string => withoutQuery(snapshot.url(file)) + file.slice(withoutQuery(file).length)
  const urlOf = (file: string): string => (file.endsWith('/') ? plainUrlOf(file) : snapshot.url(file))
  // A built module's imports are resolved against its own URL, so these keys move with it.
  const keyOf = (specifier: string): string => (isRequired && isUrlLike(specifier) ? plainUrlOf(specifier) : specifier)
  const resolve = (map: unknown): Data =>
    Object.fromEntries(
      Object.entries(record(map))
        .filter(([, file]) => !isString(file) || !isByProduct(file))
        .map(([specifier, file]) => [keyOf(specifier), isString(file) ? urlOf(file) : null]),
    )
  // A scope is the URL of the importing module, so it moves to the asset host with that module.
  const scoped = Object.entries(scopes).map(([scope, map]) => [urlOf(scope), resolve(map)])
  return { imports: resolve(imports), ...(scoped.length > 0 && { scopes: Object.fromEntries(scoped) }) }
}

function modulesByName(snapshot: Snapshot): Data {
  const imports = entryNamesOf(snapshot.model).flatMap((name) => {
    const own = snapshot.names.entry(name, 'js')?.js.at(-1)
    const isModule = own !== undefined && kindOf(own) === 'js' && snapshot.isModule(own)
    return isModule ? [[name, snapshot.url(own)]] : []
  })
  return Object.fromEntries(imports)
}

/** Every script that the map names. Being in one proves nothing, so none has to be known as a module. */
function scriptsInMap(model: Model, { scopes }: ImportMap): string[] {
  const scoped = Object.values(scopes).flatMap((scope) => Object.values(record(scope)).filter(isString))
  const hashed = [...(model.integrity?.() ?? [])].flatMap(([file, hash]) => (hash ? [file] : []))
  return [...builtFilesOf(model), ...scoped, ...hashed].filter(
    (file) => (kindOf(file) ?? 'js') === 'js' && !file.endsWith('/'),
  )
}

function withHashes(snapshot: Snapshot, map: PrintedMap): string {
  const { model } = snapshot
  const modules = model.importMap
    ? scriptsInMap(model, model.importMap)
    : builtFilesOf(model).filter((file) => kindOf(file) && snapshot.isModule(file))
  const hashes = modules
    .map((file) => snapshot.describeFile(file))
    .flatMap(({ url, integrity }) => (integrity ? [[url, integrity]] : []))
  return scriptJson(hashes.length > 0 ? { ...map, integrity: Object.fromEntries(hashes) } : map)
}

function mapTag(content: string, attributes: CleanAttributes, keys: Tag['keys'] = [`data ${content}`]): Tag {
  return { name: 'script', attributes: { type: 'importmap', ...attributes }, content, nonce: 'script', keys }
}

export const isImportMap = ({ attributes }: Pick<Tag, 'attributes'>): boolean => attributes.type === 'importmap'

/** The map that the build's scripts cannot load without, if there is one. `own` are those scripts' attributes. */
export function requiredMapTags(snapshot: Snapshot, own: CleanAttributes): Tag[] {
  const { importMap } = snapshot.model
  if (!importMap?.isRequired) return []
  const make = (): Tag => mapTag(withHashes(snapshot, statedMap(snapshot, importMap)), {})
  const tag = snapshot.remember('required map', [], make, ({ content = '' }) => content.length)
  const nonce = ownNonce(snapshot, own)
  return ['nonce' in nonce ? { ...tag, attributes: { ...tag.attributes, ...nonce } } : tag]
}

export function importMapTags(snapshot: Snapshot, { attributes }: Call): Tag[] {
  const { importMap } = snapshot.model
  const stated = importMap && statedMap(snapshot, importMap)
  if (stated && !importMap.isRequired) return [mapTag(withHashes(snapshot, stated), attributes)]
  const map = { ...stated, imports: { ...modulesByName(snapshot), ...stated?.imports } }
  // It holds the required map and stands in for it, since some browsers take only one.
  const [required] = requiredMapTags(snapshot, {})
  return [mapTag(withHashes(snapshot, map), attributes, required?.keys)]
}

/** It adds to the globals, so that a page can print the remotes of several manifests. */
export function remotesTags(snapshot: Snapshot, { attributes }: Call): Tag[] {
  const globals = {
    __appshell_env__: snapshot.model.environment ?? {},
    __bundletags_remotes__: remotesOf(snapshot),
  }
  const content = Object.entries(globals)
    .map(([name, value]) => `window.${name}={...window.${name},...${scriptLiteral(value)}};`)
    .join('')
  return [{ name: 'script', attributes, content, nonce: 'script', keys: [`data ${content}`] }]
}
