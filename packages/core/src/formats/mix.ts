import { everyValue, isString } from '../base/data.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import { type Format, rowsOf } from './model.js'

/** Laravel Mix: a flat map in which only their names mark the files that `extract()` adds. */
export const mix: Format<'mix'> = {
  name: 'mix',
  fileNames: ['mix-manifest.json'],
  detect: (data) => everyValue(data, (file, key) => key.startsWith('/') && isString(file)) && hasFileKeys(data),
  read(data) {
    const { assets } = readFlatMap(data)
    const rows = [...rowsOf(assets)]
    const named = (name: string): string[] => rows.filter(([key]) => key.endsWith(name)).map(([, file]) => file)
    const [runtime] = named('/manifest.js')
    const shared = runtime === undefined ? [] : [runtime, ...named('/vendor.js')]
    return {
      assets,
      flat: true,
      prerequisites: (file) => (shared.includes(file) ? shared.slice(0, shared.indexOf(file)) : shared),
    }
  },
}
