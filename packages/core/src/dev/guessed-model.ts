import { codeKindOf } from '../base/file-types.js'
import type { Model } from '../formats/model.js'

/** With no manifest at all, a dev server's default file names are the best guess. */
export const GUESSED_MODEL: Model = {
  verbatim: true,
  improvise: {
    entry: (name) =>
      codeKindOf(name) === 'css'
        ? { js: [], css: [`./${name}`] }
        : { js: [codeKindOf(name) ? `./${name}` : `./${name}.js`], css: [] },
    asset: (name) => `./${name}`,
  },
}
