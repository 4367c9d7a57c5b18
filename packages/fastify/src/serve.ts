import type { Assets, ServeOptions } from '@bundletags/core'
import type { Served } from '@bundletags/core/serve'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { rootOf } from './contexts.js'

/** Two colons stand for one that is no parameter. */
const VARIABLE_RE = /\*|(?<!:):(?!:)/

function hasFixedRoute(request: FastifyRequest): boolean {
  const { url } = request.routeOptions
  return url !== undefined && !VARIABLE_RE.test(url)
}

/** The file server is loaded only by apps that serve. */
export async function serveFiles(fastify: FastifyInstance, assets: Assets, options: ServeOptions): Promise<void> {
  const { createFileServer } = await import('@bundletags/core/serve')
  const files = createFileServer(assets, options)

  // A build's URLs may change while the app runs, so they cannot be routes. This hook comes after every `onRequest`
  // hook and before any handler. It is on the root, whose hooks also run for a request that has no route.
  rootOf(fastify).addHook('preParsing', (request, reply, _payload, done) => {
    if (!files.mayAnswer(request.raw) || hasFixedRoute(request)) return done()
    const finish = (served: Served): void => {
      if (served === undefined) done()
      else if (served !== 'sent' && !reply.sent) reply.code(served.status).headers(served.headers).send(served.body)
    }
    const served = files.answer(request.raw, reply.raw, reply)
    if (served instanceof Promise) served.then(finish).catch(done)
    else finish(served)
  })
}
