import type { AttributeValue } from '../base/attributes.js'
import type { ResolvedEntry } from '../manifest/resolve.js'

declare global {
  namespace BundleTags {
    /** `bundletags types` adds `entries` and `assets` here. It is global, so it fits any import path. */
    interface Names {}
  }
}

/** An entry's name: any string, until `bundletags types` has listed them. */
export type EntryName = BundleTags.Names extends { entries: infer Name extends string } ? Name : string

/** A single file's name: any string, until `bundletags types` has listed them. */
export type AssetName = BundleTags.Names extends { assets: infer Name extends string } ? Name : string

/** A CSP nonce: one for all tags, or one for scripts and one for styles. */
export type Nonce = string | { readonly script?: string | undefined; readonly style?: string | undefined }

/** Picks one of several `manifests`; left out, the first. */
export interface InManifest {
  readonly manifest?: string | undefined
}

/** The last argument of a helper: attributes, and these. */
export interface TagOptions extends InManifest {
  /** `false` prints a file even if the page has it already. */
  readonly unique?: boolean | undefined
  readonly [attribute: string]: AttributeValue
}

/** The last argument of `imageBundleTag`: attributes, and these. */
export interface ImageOptions extends InManifest {
  /** `'16x10'` for width and height, or `16` for both. */
  readonly size?: string | number | undefined
  /** Asset names with their descriptors, as `{ 'logo@2x.png': '2x' }` or as text. */
  readonly srcset?: string | Readonly<Record<string, string>> | undefined
  readonly [attribute: string]: AttributeValue | Readonly<Record<string, string>>
}

/** The last argument of `injectInto`: attributes for the scripts, and these. */
export interface InjectOptions extends TagOptions {
  /** Where the scripts go. Default: `head`. */
  readonly into?: 'head' | 'body' | undefined
  readonly favicon?: AssetName | undefined
  /** Prints tags that are well-formed XML. */
  readonly xhtml?: boolean | undefined
}

/** The last argument of `resolveModules` and `modulesBundleTag`. */
export interface ModulesOptions extends InManifest {
  /** Also hints the WOFF2 fonts that the modules' chunks list. */
  readonly fonts?: boolean | undefined
  /** Also hints their images. */
  readonly images?: boolean | undefined
}

type Several<Name> = (Name | readonly Name[])[]

/** Typed names are those of the default manifest, so a call that names another takes any string. */
export interface TakesNames<Name, Options, Result, Lead extends unknown[] = []> {
  (...args: [...Lead, ...Several<string>, Options & { readonly manifest: string }]): Result
  (...args: [...Lead, ...Several<Name>, Options | undefined]): Result
  (...args: [...Lead, ...Several<Name>]): Result
}

/** The same for a helper that takes one name. */
export interface TakesName<Name, Options, Result> {
  (name: string, options: Options & { readonly manifest: string }): Result
  (name: Name, options?: Options): Result
}

/** Sends a 103 that preloads the entries, where that is safe. */
export interface EarlyHints {
  (...entries: Several<EntryName>): void
  (...entries: [...Several<string>, { manifest: string }]): void
}

/** The look-ups that a reader and a page share. */
export interface Lookups {
  /** The files of one or more entries, frozen and in load order. */
  resolveEntry: TakesNames<EntryName, InManifest, ResolvedEntry>
  /** The same lists for the modules that a render used, by their source paths. Unknown ones are skipped. */
  resolveModules(ids: string | Iterable<string> | undefined, options?: ModulesOptions): ResolvedEntry
  hasEntry(name: EntryName | (string & {}), options?: InManifest): boolean
  /** The URL of one file. */
  assetUrlFor: TakesName<AssetName, InManifest, string>
}

/** What a view can call. */
export interface Helpers extends Lookups {
  /** Every script of the entries, with shared chunks, and `modulepreload` links for static imports. */
  javascriptBundleTag: TakesNames<EntryName, TagOptions, string>
  /** Stylesheet links in cascade order. */
  stylesheetBundleTag: TakesNames<EntryName, TagOptions, string>
  /** Styles, then scripts. Attributes go on the scripts, but `media` on the styles and `data-turbo-track` on both. */
  bundleTags: TakesNames<EntryName, TagOptions, string>
  /** The stylesheets of the modules that a render used, then hints for their chunks. */
  modulesBundleTag(ids: string | Iterable<string> | undefined, options?: ModulesOptions): string
  imageBundleTag: TakesName<AssetName, ImageOptions, string>
  /** Hints for files that this page will need. */
  preloadBundleTag: TakesNames<EntryName | AssetName, TagOptions, string>
  /** Hints for files that a later page may need; with `{ lazy: true }`, for all that the entries may import later. */
  prefetchBundleTag: TakesNames<EntryName | AssetName, TagOptions, string>
  inlineStylesheetTag: TakesNames<EntryName, TagOptions, string>
  inlineJavascriptTag: TakesNames<EntryName, TagOptions, string>
  /** A file's raw text. */
  assetContents: TakesName<AssetName, InManifest, string>
  /** An import map. Printed before any module, it protects imported modules with their hashes. */
  importMapTag(options?: TagOptions): string
  /** A script that tells the page of the manifest's remotes and environment. */
  remotesTag(options?: TagOptions): string
  /** Asks for entries to be printed by `bundleOutlet`, and prints nothing. */
  requireBundle: TakesNames<EntryName, TagOptions & { readonly prepend?: boolean | undefined }, string>
  /** Prints the required entries' styles, scripts, or both. */
  bundleOutlet(kind?: 'css' | 'js' | TagOptions, options?: TagOptions): string
}

/** One document. It keeps the manifest that it first used, and prints each file once. */
export interface Page extends Helpers {
  /** For a buffered page: fills the outlets, and keeps each file at its first place in the document. */
  finish(html: string): string
  /** Adds the entries' tags to a whole document. */
  injectInto: TakesNames<EntryName, InjectOptions, string, [html: string]>
  /** The value of a `Link` header that preloads the files printed so far. */
  linkHeader(options?: { readonly maxBytes?: number | undefined }): string
}

/** The options of `assets.page()`. */
export interface PageOptions {
  readonly nonce?: Nonce | null | undefined
  /** Wins over the reader's `assetHost`. */
  readonly assetHost?: string | undefined
  /** The whole HTML will be passed through `finish`, so helpers may be called in any order. */
  readonly buffered?: boolean | undefined
}
