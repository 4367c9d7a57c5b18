import { type Data, isString, record } from '../base/data.js'
import { isByProduct, kindOf, withoutQuery } from '../base/file-types.js'
import type { Model } from '../formats/model.js'
import { scriptJson, scriptLiteral } from '../html/print.js'
import type { Tag } from '../html/tag.js'
import { remotesOf } from '../manifest/describe.js'
import { builtFilesOf, entryNamesOf } from '../manifest/listings.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Call } from './arguments.js'

function dataScript(content: string, attributes: Call['attributes']): Tag[] {
  return [{ name: 'script', attributes, content, nonce: 'script', keys: [`data ${content}`] }]
}

function statedMap(snapshot: Snapshot, imports: Data, scopes: Data): { imports: Data; scopes?: Data } {
  // A folder's URL must end in its slash, whatever `rewriteUrl` adds.
  const urlOf = (file: string): string => (file.endsWith('/') ? withoutQuery(snapshot.url(file)) : snapshot.url(file))
  const resolve = (map: unknown): Data =>
    Object.fromEntries(
      Object.entries(record(map))
        .filter(([, file]) => !isString(file) || !isByProduct(file))
        .map(([specifier, file]) => [specifier, isString(file) ? urlOf(file) : null]),
    )
  // A scope is the URL of the importing module, so it moves to the asset host with that module.
  const scoped = Object.entries(scopes).map(([scope, map]) => [urlOf(scope), resolve(map)])
  return { imports: resolve(imports), ...(scoped.length > 0 && { scopes: Object.fromEntries(scoped) }) }
}

function mapOfEntries(snapshot: Snapshot): { imports: Data } {
  const imports = entryNamesOf(snapshot.model).flatMap((name) => {
    const own = snapshot.names.entry(name, 'js')?.js.at(-1)
    const isModule = own !== undefined && kindOf(own) === 'js' && snapshot.isModule(own)
    return isModule ? [[name, snapshot.url(own)]] : []
  })
  return { imports: Object.fromEntries(imports) }
}

/** Every script that the map names. Being in one proves nothing, so none has to be known as a module. */
function scriptsInMap(model: Model, scopes: Data): string[] {
  const scoped = Object.values(scopes).flatMap((scope) => Object.values(record(scope)).filter(isString))
  const hashed = [...(model.integrity?.() ?? [])].map(([file]) => file)
  return [...builtFilesOf(model), ...scoped, ...hashed].filter(
    (file) => (kindOf(file) ?? 'js') === 'js' && !file.endsWith('/'),
  )
}

export function importMapTags(snapshot: Snapshot, { attributes }: Call): Tag[] {
  const { model } = snapshot
  const [map, modules] = model.importMap
    ? [
        statedMap(snapshot, model.importMap.imports, model.importMap.scopes),
        scriptsInMap(model, model.importMap.scopes),
      ]
    : [mapOfEntries(snapshot), builtFilesOf(model).filter((file) => kindOf(file) && snapshot.isModule(file))]
  const hashes = modules
    .map((file) => snapshot.describeFile(file))
    .flatMap(({ url, integrity }) => (integrity ? [[url, integrity]] : []))
  const whole = hashes.length > 0 ? { ...map, integrity: Object.fromEntries(hashes) } : map
  return dataScript(scriptJson(whole), { type: 'importmap', ...attributes })
}

/** It adds to the globals, so that a page can print the remotes of several manifests. */
export function remotesTags(snapshot: Snapshot, { attributes }: Call): Tag[] {
  const globals = {
    __appshell_env__: snapshot.model.environment ?? {},
    __bundletags_remotes__: remotesOf(snapshot),
  }
  const statements = Object.entries(globals).map(
    ([name, value]) => `window.${name}={...window.${name},...${scriptLiteral(value)}};`,
  )
  return dataScript(statements.join(''), attributes)
}
