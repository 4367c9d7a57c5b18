// The manual's apps for Hono, Koa, hapi and others, in a browser and on other runtimes.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync, transformSync } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { browserTest, openWorkingPage } from './support/browser.js'
import { filesOf } from './support/docs.js'
import { edit, write } from './support/files.js'
import { newProject, node, PRODUCTION, viteBuild } from './support/manual.js'
import { binaryOf, listening } from './support/programs.js'
import { ask, freePort, textAt, urlsIn } from './support/servers.js'

const MANUAL = filesOf('docs/frameworks.md')
const ADDRESS = "{ port: Number(process.env.PORT), hostname: '127.0.0.1' }"
const POLICY = `"script-src 'nonce-N'; style-src 'nonce-N'".replaceAll('N', nonce)`

/** The manual's app, with a policy that only the nonces satisfy. */
const withPolicy = (script, code) => MANUAL[script].replace(/^const assets/m, (line) => `${code}\n${line}`)

const HONO = withPolicy(
  'hono.js',
  `import { NONCE, secureHeaders } from 'hono/secure-headers'
  app.use(secureHeaders({ contentSecurityPolicy: { scriptSrc: [NONCE], styleSrc: [NONCE] } }))`,
)
/** With an outlet, so that each runtime has a body to read back. It is too long for one chunk on workerd. */
const FINISHED_HONO = HONO.replace("devServer: 'vite'", "mode: 'production'").replace(
  /\$\{c\.var\.assets\.bundleTags\('app'\)\}/,
  `\${c.var.assets.bundleOutlet()}\${' '.repeat(100_000)}\${c.var.assets.requireBundle('app')}`,
)

const NEST = `
  import { Controller, Get, Module, Render } from '@nestjs/common'
  import { NestFactory } from '@nestjs/core'
  import { createAssets } from 'bundletags'
  import { assetHelpers } from 'bundletags/express'
  @Controller() class HomeController { @Get() @Render('home.ejs') home() {} }
  @Module({ controllers: [HomeController] }) class AppModule {}
  const app = await NestFactory.create(AppModule)
  const assets = createAssets({ manifest: 'dist', devServer: 'vite' })
  app.use(assetHelpers(assets, { serve: true }), (request, response, next) => {
    const nonce = (response.locals.cspNonce = crypto.randomUUID())
    response.set('content-security-policy', ${POLICY})
    next()
  })
  await app.listen(process.env.PORT, 'localhost')`
const nestOptions = { loader: 'ts', tsconfigRaw: { compilerOptions: { experimentalDecorators: true } } }

const SERVERS = {
  'hono.js': `${HONO}
    import { serve } from '@hono/node-server'
    serve({ fetch: app.fetch, ...${ADDRESS} })`,
  'koa.js': withPolicy(
    'koa.js',
    `app.use((ctx, next) => {
      const nonce = (ctx.state.cspNonce = crypto.randomUUID())
      ctx.set('content-security-policy', ${POLICY})
      return next()
    })`,
  ),
  'hapi.js': withPolicy(
    'hapi.js',
    `import Scooter from '@hapi/scooter'
    import Blankie from 'blankie'
    await server.register([Scooter, { plugin: Blankie, options: { scriptSrc: [], styleSrc: [], workerSrc: 'blob:' } }])`,
  ),
  'nest.js': transformSync(NEST, nestOptions).code,
  'own.js': `import { createServer } from 'node:http'
    import { createAssets } from 'bundletags'
    import ejs from 'ejs'
    import { withAssets } from './adapter.js'
    const assets = createAssets({ manifest: 'dist', devServer: 'vite' })
    const app = withAssets(assets, { serve: true, linkHeader: true }, (helpers) => ejs.renderFile('views/home.ejs', helpers))
    createServer((request, response) => {
      const nonce = (response.cspNonce = crypto.randomUUID())
      app(request, response.setHeader('content-security-policy', ${POLICY}))
    }).listen(process.env.PORT, 'localhost')`,
}
const FILES = {
  ...MANUAL,
  ...SERVERS,
  'on-bun.js': `${FINISHED_HONO.replace('export default app', '')}\nBun.serve({ fetch: app.fetch, ...${ADDRESS} })`,
  'on-deno.js': `${FINISHED_HONO}\nDeno.serve({ port: +Deno.args[0], hostname: '127.0.0.1' }, app.fetch)`,
}
// With no memory for files, they are streamed from the disk.
for (const name of ['on-bun.js', 'on-deno.js'])
  FILES[name] = FILES[name].replace('serve: true', 'serve: { memoryBytes: 1 }')
const cwd = newProject(FILES)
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

describe.each(Object.keys(SERVERS))('%s', (script) => {
  browserTest("in development, an edit arrives by hot update on the app's port", async () => {
    const project = newProject(FILES)
    const url = await listening(script, project)
    const { tab, problems, styleOf } = await openWorkingPage(url)
    const [socket] = await Promise.all([
      tab.waitForEvent('websocket'),
      tab.waitForEvent('console', (message) => message.text().startsWith('[vite] connected')),
      tab.reload(),
    ])
    expect(new URL(socket.url()).host).toBe(new URL(url).host)
    await tab.evaluate('window.notReloaded = true')
    edit(project, { 'src/app.css': 'h1 { color: #010203 }' })
    await expect.poll(() => styleOf('h1', 'color')).toBe('rgb(1, 2, 3)')
    expect([await tab.evaluate('window.notReloaded'), problems]).toEqual([true, []])
  })

  browserTest('serves the build, under a nonce', async () => {
    await expectServedWithNonce(await listening(script, cwd, PRODUCTION))
  })
})

test('what each adapter adds to its framework has types', async () => {
  write(cwd, {
    'tsconfig.json': {
      compilerOptions: {
        module: 'nodenext',
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        types: ['node'],
        // The package is only linked here, and would not find the app's types for Koa.
        paths: { koa: ['./node_modules/@types/koa/index.d.ts'] },
      },
      files: ['typed.ts'],
    },
    'typed.ts': `
      import Hapi from '@hapi/hapi'
      import { createAssets } from 'bundletags'
      import plugin from 'bundletags/hapi'
      import { assetHelpers as forHono } from 'bundletags/hono'
      import { assetHelpers as forKoa } from 'bundletags/koa'
      import { Hono } from 'hono'
      import Koa from 'koa'
      const assets = createAssets()
      new Hono<{ Variables: { user: string } }>().use(forHono(assets, { assetHost: (c) => c.req.header('cdn') })).get('/', (c) => {
        c.var.earlyHints('app')
        // @ts-expect-error
        c.var.assets.bundleTags(1)
        return c.html(c.var.assets.bundleTags('app'))
      })
      new Koa<{ user: string }>().use(forKoa(assets))
      new Koa().use(forKoa(assets, { assetHost: (ctx) => ctx.get('cdn') })).use((ctx) => {
        ctx.earlyHints('app')
        // @ts-expect-error
        ctx.assets.bundleTags(1)
        // @ts-expect-error
        ctx.state.bundleTags(1)
        ctx.state = { title: 'Shop' }
      })
      const server = Hapi.server()
      await server.register({ plugin, options: { assets, route: { auth: false }, assetHost: ({ info }) => info.host } })
      // @ts-expect-error
      await server.register({ plugin, options: { assets, serve: 1 } })
      server.route({ method: 'GET', path: '/', handler: (request) => request.assets.bundleTags('app') })`,
  })
  expect(await node(cwd, 'node_modules/typescript/bin/tsc').catch(({ stdout }) => stdout)).toBe('')
})

describe('Hono', () => {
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
    const source = FINISHED_HONO.replace("manifest: 'dist'", 'manifest')
    write(cwd, {
      'worker.js': `import manifest from './dist/.vite/manifest.json'\n${source}`,
      'worker.capnp': `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (
          services = [(name = "main", worker = (
            modules = [(name = "main", esModule = embed "worker.bundle.js")],
            compatibilityDate = "${date}", compatibilityFlags = ${JSON.stringify(flags)}))],
          sockets = [(name = "http", address = "127.0.0.1:${PORT}", http = (), service = "main")]);`,
    })
    // The file server's `mime-types` needs a bare `path`, so our package.json has such a bundle leave it out.
    const outfile = join(cwd, 'worker.bundle.js')
    buildSync({ entryPoints: [join(cwd, 'worker.js')], outfile, bundle: true, format: 'esm', external: ['node:*'] })
    const html = await textAt(await listening(['serve', 'worker.capnp'], cwd, { PORT }, binaryOf('workerd')))
    const built = readdirSync(join(cwd, 'dist/assets')).map((name) => `/assets/${name}`)
    expect(urlsIn(html).sort()).toEqual(built.sort())
    expect(html).toMatch(/<script [^>]*nonce="/)
  })
})
