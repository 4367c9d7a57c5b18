// A Vite build with three entries, two of which share a stylesheet.
import { createAssets } from '@bundletags/core'
import { folderWith } from './files.js'
import { spyLogger } from './servers.js'

export const [APP, SHOP, CARD, SHARED] = ['app.js', 'shop.js', 'card.js', 'shared.css'].map(
  (name) => `/assets/${name.replace('.', '-B7kd92Lm.')}`,
)
export const CODE = `console.log('${'a long line '.repeat(200)}')`

const entry = (name, url, css) => [
  `src/${name}.js`,
  { file: url.slice(1), name, src: `src/${name}.js`, isEntry: true, css },
]
const manifest = folderWith({
  ...Object.fromEntries([APP, SHOP, CARD, SHARED].map((url) => [url.slice(1), CODE])),
  'server.js': 'secret()',
  '.vite/manifest.json': Object.fromEntries([
    entry('app', APP, [SHARED.slice(1)]),
    entry('shop', SHOP, [SHARED.slice(1)]),
    entry('card', CARD, []),
  ]),
})

export const newReader = (logger = spyLogger()) => createAssets({ manifest, mode: 'production', logger })

/** A promise that the test fulfils. */
export function newGate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

/** Reads the first part of an answer, and only then lets the server go on. */
export async function partsOf(response, gate) {
  const parts = response.body.pipeThrough(new TextDecoderStream()).values()
  const { value: first } = await parts.next()
  gate.open()
  let rest = ''
  for await (const part of parts) rest += part
  return [first, rest]
}
