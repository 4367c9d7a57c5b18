import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import { addNunjucksHelpers } from '@bundletags/templates'
import express from 'express'
import nunjucks from 'nunjucks'

const dist = join(import.meta.dirname, 'dist')
const assets = createAssets({ manifest: dist, publicPath: '/static/', devServer: process.env.DEV_SERVER })

const app = express()
const env = nunjucks.configure(join(import.meta.dirname, 'views'), { express: app })
addNunjucksHelpers(env, assets)
app.use('/static', express.static(dist, { immutable: true, maxAge: '1y' }))
app.use(assetHelpers(assets))

const drinks = [
  { name: 'Espresso', note: 'Short and dark', cents: 240 },
  { name: 'Flat white', note: 'Two shots, silky milk', cents: 360 },
  { name: 'Filter', note: 'Ethiopia, washed', cents: 320 },
]
app.get('/', (_, response) => response.render('home.njk', { drinks }))

const server = app.listen(process.env.PORT ?? 3000, 'localhost', (error) => {
  if (error) throw error
  console.log(`Open http://localhost:${server.address().port}/`)
})
