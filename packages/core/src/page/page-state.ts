import { checkOptions, invalid, STRING } from '../base/checks.js'
import { isRecord, isString } from '../base/data.js'
import { afresh } from '../base/errors.js'
import type { Log } from '../base/log.js'
import { scopeOf } from '../base/memo.js'
import { type Block, escapeHtml, type Nonces, printWithNonces, toBlock, weightOf } from '../html/print.js'
import { admit, type NonceKind } from '../html/tag.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { type Call, callOf, splitArguments } from '../tags/arguments.js'
import type { Recipe } from '../tags/recipes.js'
import { Outlets, type Printer } from './outlets.js'
import { dropRepeats, markAsRepeats } from './repeats.js'
import type { Trail, Trails } from './trails.js'
import type { Nonce, PageOptions } from './types.js'

/** What a page needs of its reader. */
export interface Library {
  readonly trails: Trails
  indexOf(manifest: string | undefined): number
  snapshotAt(index: number): Snapshot
}

interface PageSetup extends PageOptions {
  /** Gives the nonce and host when first needed, since a later middleware may set them. */
  readonly read?: () => PageOptions
  /** Each manifest's snapshot, or its fault, where the caller has just checked them all. */
  readonly pinned?: (Snapshot | Error)[] | undefined
}

const NONCE_RULES = { script: STRING, style: STRING }

function escapeNonces(nonce: Nonce): Nonces {
  if (isString(nonce)) {
    const escaped = escapeHtml(nonce)
    return { script: escaped, style: escaped }
  }
  if (!isRecord(nonce)) throw invalid('A nonce', 'a string, or { script, style }', nonce)
  checkOptions('nonce', nonce, NONCE_RULES)
  return { script: escapeHtml(nonce.script ?? ''), style: escapeHtml(nonce.style ?? '') }
}

/** One document's state. All real work is kept with snapshots and trails, so this stays tiny. */
export class PageState implements Printer {
  readonly #library: Library
  readonly buffered: boolean
  trail: Trail
  #options: PageOptions
  #read: (() => PageOptions) | undefined
  #nonces: Nonces | undefined
  #pinned: (Snapshot | Error | undefined)[] | undefined
  #default: Snapshot | undefined
  /** The trail's keys, kept only while the page walks where none has before. */
  #seen: { readonly keys: Set<string>; trail: Trail } | undefined
  /** Blocks of a buffered page that may hold a file for the second time. */
  #repeated: Block[] | undefined
  #outlets: Outlets | undefined

  constructor(library: Library, setup: PageSetup) {
    this.#library = library
    this.buffered = setup.buffered === true
    this.trail = library.trails.start
    this.#options = setup
    this.#read = setup.read
    this.#pinned = setup.pinned
  }

  get host(): string | undefined {
    return this.#settled().assetHost ?? undefined
  }

  get outlets(): Outlets {
    this.#outlets ??= new Outlets(this)
    return this.#outlets
  }

  nonceFor(kind: NonceKind): string | undefined {
    const { nonce } = this.#settled()
    return (isRecord(nonce) ? nonce[kind] : nonce) || undefined
  }

  /** The snapshot that the page first used, so that no page mixes two builds. */
  snapshot(manifest?: string): Snapshot {
    if (manifest === undefined && this.#default) return this.#default
    const index = this.#library.indexOf(manifest)
    const snapshot =
      (index === 0 ? this.#default : undefined) ?? this.#pinned?.[index] ?? this.#library.snapshotAt(index)
    if (snapshot instanceof Error) throw afresh(snapshot)
    if (index === 0) {
      this.#default = snapshot
    } else {
      this.#pinned ??= []
      this.#pinned[index] = snapshot
    }
    return snapshot
  }

  logOf(call: Call): Log {
    return this.snapshot(call.manifest).settings.log
  }

  printedKeys(): ReadonlySet<string> {
    return this.trail.summary().keys
  }

  /** The usual call has only names, and is answered from its arguments as they stand. */
  print(recipe: Recipe, args: readonly unknown[]): string {
    const isPlain = typeof args[args.length - 1] === 'string'
    const known = isPlain ? this.snapshot().memo.get<Block>(scopeOf(recipe.name, this.host), args) : undefined
    if (known) return this.emit(known)
    const { names, options } = splitArguments(recipe.name, args)
    return this.emit(this.block(recipe, callOf(recipe.name, names, options)))
  }

  block(recipe: Recipe, call: Call): Block {
    const snapshot = this.snapshot(call.manifest)
    const isPlain = call.unique && Object.keys(call.attributes).length === 0
    const scope = isPlain
      ? scopeOf(recipe.name, this.host)
      : JSON.stringify([scopeOf(recipe.name, this.host), call.unique, call.attributes])
    const known = snapshot.memo.get<Block>(scope, call.names)
    if (known) return known
    const seen = new Set<string>()
    const tags = recipe.tags({ snapshot, host: this.host }, call).filter(({ keys }) => admit(keys, seen))
    const block = toBlock(tags, call.unique)
    return snapshot.memo.set(scope, call.names, block, weightOf(block))
  }

  emit(block: Block): string {
    const due = this.record(block)
    if (!this.buffered || block.unique) return this.html(due)
    this.#noteRepeat(block)
    return this.html(markAsRepeats(block))
  }

  /**
   * Records a block as printed, and gives what to print of it: the part that is new.
   * A buffered page prints it whole, since only `finish` knows which comes first in the document.
   */
  record(block: Block): Block {
    let step = this.trail.steps.get(block)
    if (!step) {
      if (this.#seen?.trail !== this.trail) this.#seen = { keys: this.trail.collectKeys(), trail: this.trail }
      step = this.#library.trails.extend(this.trail, block, this.#seen.keys)
      this.#seen.trail = step.trail
    }
    this.trail = step.trail
    if (!this.buffered) return step.fresh
    if (step.fresh !== block) this.#noteRepeat(block)
    return block
  }

  #noteRepeat(block: Block): void {
    this.#repeated ??= []
    if (!this.#repeated.includes(block)) this.#repeated.push(block)
  }

  html(block: Block): string {
    const { nonce } = this.#settled()
    if (!nonce) return block.html
    this.#nonces ??= escapeNonces(nonce)
    return printWithNonces(block, this.#nonces)
  }

  finish(html: string): string {
    if (!isString(html)) throw invalid('The HTML given to finish', 'a string', html)
    const filled = this.#outlets?.fill(html) ?? html
    this.#outlets?.warnOfUnprinted()
    return this.#repeated ? dropRepeats(filled, this.trail, this.#repeated) : filled
  }

  #settled(): PageOptions {
    if (this.#read) {
      this.#options = this.#read()
      this.#read = undefined
    }
    return this.#options
  }
}
