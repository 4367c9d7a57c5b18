import { once } from 'node:events'
import { createAssets, loaderScript } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import express from 'express'

const assets = createAssets({ manifest: 'dist', devServer: 'vite' })

async function listen(app, port) {
  const server = app.listen(port, 'localhost')
  await once(server, 'listening')
  return `http://localhost:${server.address().port}`
}

// Our server: one stable URL, and the hashed files that it leads to.
const ours = express()
ours.get('/embed.js', async (_, response) => {
  await assets.ready()
  response.type('js').set({ 'Cache-Control': 'no-cache', ETag: `"${assets.describe().version}"` })
  response.send(loaderScript(assets, 'widget', { mount: '#rating', logo: 'logo.svg', progress: true }))
})
// Browsers fetch modules with CORS.
ours.use(assetHelpers(assets, { serve: { cors: '*' } }))
const origin = await listen(ours, process.env.EMBED_PORT ?? 0)

// Somebody else's site, on another port. It knows only that URL.
const theirs = express()
const policy = `script-src ${origin}; connect-src ${origin.replace('http', 'ws')}; object-src 'none'; base-uri 'none'`
theirs.get('/', (_, response) =>
  response.set('Content-Security-Policy', policy).send(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>A recipe blog</title>
<body style="max-width: 34rem; margin: 4rem auto; padding: 0 1rem; font: 1.1rem / 1.6 Georgia, serif; color: #333">
<h1>Lemon risotto</h1>
<p>Stir for eighteen minutes, then add the zest. The box below comes from another server.</p>
<div id="rating"></div>
<script async src="${origin}/embed.js"></script>`),
)
console.log(`Open ${await listen(theirs, process.env.PORT ?? 3000)}/`)
