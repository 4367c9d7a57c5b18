// One module graph, in each reader's own format.
const hash = (text) =>
  ([...text].reduce((sum, character) => (sum * 31 + character.charCodeAt(0)) >>> 0, 7) + 2 ** 32).toString(16).slice(1)

export const ENTRY_COUNT = 50
export const PAIRS = Array.from({ length: 16 }, (_, i) => [`entry${i * 3}`, `entry${i * 3 + 1}`])

export const fileOf = (name, extension) => `assets/${name}-${hash(name + extension)}.${extension}`
export const sourceOf = (entry) => `src/${entry}.js`
/** Two chunks common to all entries, and one more. */
export const sharedOf = (entry) => ['shared0', 'shared1', `shared${2 + (Number(entry.slice('entry'.length)) % 48)}`]

const entries = Array.from({ length: ENTRY_COUNT }, (_, i) => `entry${i}`)
const sharedKey = (name) => `_${fileOf(name, 'js').slice('assets/'.length)}`

export function viteManifest(chunkCount = 100) {
  const manifest = {}
  const chunk = (name) => ({ file: fileOf(name, 'js'), name, css: [fileOf(name, 'css')] })
  for (let i = 0; i < chunkCount - ENTRY_COUNT; i++) manifest[sharedKey(`shared${i}`)] = chunk(`shared${i}`)
  for (const name of entries) {
    manifest[sourceOf(name)] = {
      ...chunk(name),
      src: sourceOf(name),
      isEntry: true,
      imports: sharedOf(name).map(sharedKey),
    }
  }
  return manifest
}

export const LAZY_COUNT = 200
export const lazySourceOf = (index) => `src/pages/Page${index}.vue`

/** One entry, whose lazy modules each have a stylesheet and import the entry and two of 48 shared chunks. */
export function lazyManifest() {
  const { [sourceOf('entry0')]: entry, ...others } = viteManifest()
  const manifest = Object.fromEntries(Object.entries(others).filter(([, chunk]) => !chunk.isEntry))
  for (let i = 0; i < LAZY_COUNT; i++) {
    const name = `Page${i}`
    const shared = [i, i * 7 + 1].map((index) => sharedKey(`shared${2 + (index % 48)}`))
    manifest[lazySourceOf(i)] = {
      file: fileOf(name, 'js'),
      name,
      src: lazySourceOf(i),
      isDynamicEntry: true,
      css: [fileOf(name, 'css')],
      imports: [sourceOf('entry0'), ...new Set(shared)],
    }
  }
  return { ...manifest, [sourceOf('entry0')]: entry }
}

export function loadableStats() {
  const filesOf = (name) => [fileOf(name, 'css'), fileOf(name, 'js')]
  const group = (name) => {
    const chunks = [...sharedOf(name), name]
    return [name, { name, chunks, assets: chunks.flatMap(filesOf).map((file) => ({ name: file })), childAssets: {} }]
  }
  const names = [...new Set(entries.flatMap((name) => [...sharedOf(name), name]))]
  return {
    publicPath: '/',
    outputPath: '/dist',
    namedChunkGroups: Object.fromEntries(entries.map(group)),
    chunks: names.map((id) => ({ id, files: filesOf(id) })),
  }
}

export function flatManifest() {
  const names = entries.flatMap((name) => [...sharedOf(name), name])
  return Object.fromEntries(
    names.flatMap((name) => ['js', 'css'].map((type) => [`${name}.${type}`, `/${fileOf(name, type)}`])),
  )
}
