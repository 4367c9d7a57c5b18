// Holds the layout that docs/architecture.md describes.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { expect, test } from 'vitest'
import { formats } from '../src/formats/list.js'

const SOURCE = join(import.meta.dirname, '../src')
const ROOMS = 'base sources syntax formats options manifest store html tags page embed dev api serve testing'.split(' ')
/** Rooms that may use less than all of those above them. */
const LIMITED = { html: ['base'], dev: ['base', 'sources', 'syntax', 'formats', 'options', 'manifest', 'store'] }

const roomOf = (path) => relative(SOURCE, path).split(sep)[0]
const imports = readdirSync(SOURCE, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) => {
    const path = join(SOURCE, name)
    const targets = readFileSync(path, 'utf8').matchAll(/(?:from |import\(?\s*)'(\.[^']*)'/g)
    const files = [...targets].map(([, target]) => join(dirname(path), target))
    return files.map((file) => ({ path, file, from: roomOf(path), to: roomOf(file) }))
  })

test('each room imports only from those above it', () => {
  const allowedIn = (room) => {
    if (room === 'index.ts') return ROOMS.slice(0, ROOMS.indexOf('serve'))
    return [room, ...(LIMITED[room] ?? ROOMS.slice(0, Math.max(0, ROOMS.indexOf(room))))]
  }
  expect(imports.length).toBeGreaterThan(100)
  expect(imports.filter(({ from, to }) => !ROOMS.includes(to) || !allowedIn(from).includes(to))).toEqual([])
})

test.each(['page/finish', 'serve/archive'])('%s/ imports nothing from the room around it', (folder) => {
  const isInside = (path) => path.startsWith(join(SOURCE, folder, sep))
  const own = imports.filter(({ path }) => isInside(path))
  expect(own).not.toEqual([])
  expect(own.filter(({ file, from, to }) => to === from && !isInside(file))).toEqual([])
})

test('dev/ imports nothing from dev/vite/', () => {
  const [dev, vite] = [join(SOURCE, 'dev'), join(SOURCE, 'dev/vite')]
  expect(imports.filter(({ path, file }) => dirname(path) === dev && dirname(file) === vite)).toEqual([])
})

test('formats/ has one file for each format, beside the model, the list and recognise', () => {
  const expected = [...formats.map(({ name }) => name), 'list', 'model', 'recognise'].map((name) => `${name}.ts`)
  expect(readdirSync(join(SOURCE, 'formats')).sort()).toEqual([...expected, 'shared'].sort())
})
