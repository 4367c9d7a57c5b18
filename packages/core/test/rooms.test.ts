// Holds the layout that docs/architecture.md describes.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { expect, test } from 'vitest'
import { formats } from '../src/formats/list.js'

const SOURCE = join(import.meta.dirname, '../src')
const ROOMS = 'base sources syntax formats options manifest html tags page embed dev reader serve testing'.split(' ')
/** Rooms that may use less than all of those above them. */
const LIMITED = { html: ['base'], dev: ['base', 'sources', 'syntax', 'formats', 'options', 'manifest'] }

const roomOf = (path) => relative(SOURCE, path).split(sep)[0]
const imports = readdirSync(SOURCE, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) => {
    const path = join(SOURCE, name)
    const targets = readFileSync(path, 'utf8').matchAll(/(?:from |import\(?\s*)'(\.[^']*)'/g)
    return [...targets].map(([, target]) => ({ name, from: roomOf(path), to: roomOf(join(dirname(path), target)) }))
  })

test('each room imports only from those above it', () => {
  const allowedIn = (room) => {
    if (room === 'index.ts') return ROOMS.slice(0, ROOMS.indexOf('serve'))
    return [room, ...(LIMITED[room] ?? ROOMS.slice(0, Math.max(0, ROOMS.indexOf(room))))]
  }
  expect(imports.length).toBeGreaterThan(100)
  expect(imports.filter(({ from, to }) => !ROOMS.includes(to) || !allowedIn(from).includes(to))).toEqual([])
})

test('formats/ has one file for each format, beside the model, the list and recognise', () => {
  const expected = [...formats.map(({ name }) => name), 'list', 'model', 'recognise'].map((name) => `${name}.ts`)
  expect(readdirSync(join(SOURCE, 'formats')).sort()).toEqual([...expected, 'shared'].sort())
})
