import 'reflect-metadata'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import { Controller, Get, Module, Render } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith } from './support/files.js'
import { ask, urlsIn } from './support/servers.js'

const dist = folderWith({ 'manifest.json': { 'app.js': '/static/app-1a2b3c4d.js' }, 'app-1a2b3c4d.js': 'app()' })
const views = folderWith({ 'home.ejs': "<%- bundleTags('app') %>" })

test.each(['*', '{*path}'])(
  "as NestJS middleware for '%s', it gives views their tags and serves the files",
  async (path) => {
    class Home {
      show() {}
    }
    class App {
      configure(consumer) {
        const assets = createAssets({ manifest: dist, mode: 'production' })
        consumer.apply(assetHelpers(assets, { serve: true })).forRoutes(path)
      }
    }
    Reflect.decorate([Get(), Render('home.ejs')], Home.prototype, 'show', { value: Home.prototype.show })
    Reflect.decorate([Controller()], Home)
    Reflect.decorate([Module({ controllers: [Home] })], App)
    const app = await NestFactory.create(App, { logger: false })
    onTestFinished(() => app.close())
    app.setBaseViewsDir(views)
    await app.listen(0, '127.0.0.1')

    const url = await app.getUrl()
    const [script] = urlsIn((await ask(url, '/')).body)
    for (const target of [script, `${script}?v=1`]) expect((await ask(url, target)).body).toBe('app()')
    expect((await ask(url, `${script}/`)).status).toBe(404)
  },
)
