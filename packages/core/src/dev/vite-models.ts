import { join } from 'node:path'
import { codeKindOf, extensionOf } from '../base/file-types.js'
import { type Model, rowsOf } from '../formats/model.js'
import type { Origin, Snapshot } from '../manifest/snapshot.js'
import type { DevServerOptions } from '../options/dev-server.js'
import type { ViteServing } from './dev-server.js'
import { shortNamesOf, viteModel } from './vite-model.js'
import { guessRoot, ViteProject } from './vite-project.js'

export interface ViteOptions extends Pick<DevServerOptions, 'entries' | 'react'> {
  /** The folder or the manifest of a build on disk, whether or not there is one yet. */
  readonly builtPath: string | undefined
}

/** Scripts that views have named but that are no input of the build. A flood of names must not be followed for ever. */
const MOST_REMEMBERED = 100

/** Makes a model for each page, since the sources and their imports may have changed. */
export class ViteModels {
  readonly #options: ViteOptions
  readonly #asked = new Set<string>()

  constructor(options: ViteOptions) {
    this.#options = options
  }

  async make(
    { insight }: ViteServing,
    lastBuild: Snapshot | undefined,
  ): Promise<{ model: Model } & Pick<Origin, 'contentsOf'>> {
    const { entries = {}, react, builtPath } = this.#options
    const built = lastBuild?.origin.format === 'vite' ? lastBuild.model : undefined
    const shortNames = shortNamesOf(built, insight, entries)
    const outputDir = lastBuild?.disk.folder ?? builtPath
    const root = insight ? { path: insight.root, isSure: true } : guessRoot(outputDir, [...shortNames.values()].flat())
    const project = new ViteProject(root, insight ? insight.publicDir : root && join(root.path, 'public'), outputDir)
    const onAsked = (file: string): void => {
      if (this.#asked.size < MOST_REMEMBERED && project.hasSource(file)) this.#asked.add(file)
    }
    const model = viteModel({ project, insight, shortNames, built, react: react ?? insight?.react ?? false, onAsked })

    const entryFiles = insight ? [...rowsOf(model.entries)].flatMap(([, { js, css }]) => [...js, ...css]) : []
    await insight?.learn(new Set([...entryFiles, ...this.#asked]))

    // A script or a Sass file is not what a build makes of it.
    const contentsOf = (given: string): string | undefined => {
      const file = given.replace(/^\.\//, '')
      const isAsBuilt = !codeKindOf(file) || extensionOf(file) === 'css' || project.hasPublicFile(file)
      return insight?.compiledCssOf(file) ?? (isAsBuilt ? project.textOf(file) : undefined)
    }
    return { model, contentsOf }
  }
}
