// The manual's recipes for other frameworks and runtimes.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync, transformSync } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { browserTest, openWorkingPage } from './support/browser.js'
import { filesOf } from './support/docs.js'
import { write } from './support/files.js'
import { newProject, PRODUCTION, viteBuild } from './support/manual.js'
import { binaryOf } from './support/programs.js'
import { ask, freePort, listening, textAt, urlsIn } from './support/servers.js'

const RECIPES = filesOf('docs/recipes.md')
const ADDRESS = "{ port: Number(process.env.PORT), hostname: '127.0.0.1' }"
const nestOptions = { loader: 'ts', tsconfigRaw: { compilerOptions: { experimentalDecorators: true } } }
const cwd = newProject({
  ...RECIPES,
  'nest.js': transformSync(RECIPES['nest.ts'], nestOptions).code,
  'on-node.js': `import { serve } from '@hono/node-server'; import app from './hono.js'
    serve({ fetch: app.fetch, ...${ADDRESS} })`,
  'on-bun.js': `import app from './hono.js'; Bun.serve({ fetch: app.fetch, ...${ADDRESS} })`,
  'on-deno.js': "import app from './hono.js'; Deno.serve({ port: +Deno.args[0], hostname: '127.0.0.1' }, app.fetch)",
})
beforeAll(() => viteBuild(cwd))

async function expectServedWithNonce(url) {
  const { headers } = await openWorkingPage(url)
  expect(headers['content-security-policy']).toMatch(/script-src 'nonce-[^ ]+(;|$)/)
  const script = urlsIn(await textAt(url)).find((path) => path.endsWith('.js'))
  const { etag, 'cache-control': caching } = (await ask(url, script)).headers
  expect(caching).toContain('immutable')
  expect((await ask(url, script, { 'if-none-match': etag })).status).toBe(304)
  expect((await ask(url, '/assets/app-0a1B2c3D.js')).status).toBe(404)
  expect((await ask(url, '/.vite/manifest.json')).body).not.toContain('isEntry')
}

describe.each(['koa.js', 'hapi.js', 'nest.js'])('%s', (script) => {
  browserTest('works in development', async () => {
    const { tab } = await openWorkingPage(await listening(script, cwd))
    expect(await tab.content()).toContain('/@vite/client')
  })

  browserTest('serves the build, under a nonce', async () => {
    await expectServedWithNonce(await listening(script, cwd, PRODUCTION))
  })
})

describe('Hono', () => {
  browserTest('on Node', async () => expectServedWithNonce(await listening('on-node.js', cwd)))

  browserTest('on Bun', async () => {
    await expectServedWithNonce(await listening('on-bun.js', cwd, {}, binaryOf('bun')))
  })

  browserTest('on Deno, with no permission for the environment', async () => {
    const PORT = await freePort()
    const args = ['run', '--no-prompt', '--allow-read', '--allow-net=127.0.0.1', 'on-deno.js', String(PORT)]
    const env = { PORT, DENO_NO_UPDATE_CHECK: '1', DENO_DIR: join(cwd, '.deno') }
    await expectServedWithNonce(await listening(args, cwd, env, binaryOf('deno')))
  })

  test.each([
    ['2026-08-04', []],
    ['2025-09-15', ['nodejs_compat']],
  ])('on workerd of %s, with an imported manifest', async (date, flags) => {
    const PORT = await freePort()
    const source = RECIPES['hono.js']
      .replace("manifest: 'dist'", 'manifest')
      .replace(/^.*(files|FileServer)\b.*\n/gm, '')
    write(cwd, {
      'worker.js': `import manifest from './dist/.vite/manifest.json'\n${source}`,
      'worker.capnp': `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (
          services = [(name = "main", worker = (
            modules = [(name = "main", esModule = embed "worker.bundle.js")],
            compatibilityDate = "${date}", compatibilityFlags = ${JSON.stringify(flags)}))],
          sockets = [(name = "http", address = "127.0.0.1:${PORT}", http = (), service = "main")]);`,
    })
    const outfile = join(cwd, 'worker.bundle.js')
    buildSync({ entryPoints: [join(cwd, 'worker.js')], outfile, bundle: true, format: 'esm', external: ['node:*'] })
    const html = await textAt(await listening(['serve', 'worker.capnp'], cwd, { PORT }, binaryOf('workerd')))
    const built = readdirSync(join(cwd, 'dist/assets')).map((name) => `/assets/${name}`)
    expect(urlsIn(html).sort()).toEqual(built.sort())
    expect(html).toMatch(/<script [^>]*nonce="/)
  })
})
