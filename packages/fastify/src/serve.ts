import { Readable } from 'node:stream'
import type { Assets, ServeOptions } from '@bundletags/core'
import type { FileAnswer, Served } from '@bundletags/core/serve'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { rootOf } from './contexts.js'

/** Two colons stand for one that is no parameter. */
const VARIABLE_RE = /\*|(?<!:):(?!:)/

function hasFixedRoute(request: FastifyRequest): boolean {
  const { url } = request.routeOptions
  return url !== undefined && !VARIABLE_RE.test(url)
}

function send({ status, headers, body }: FileAnswer, reply: FastifyReply): void {
  // Fastify would send its error page with the file's headers, and a cache would keep that for a year.
  if (body instanceof Readable) body.once('error', () => reply.raw.headersSent || reply.raw.destroy())
  // Given nothing, a HEAD route adds `Content-Length: 0` to a 304, which misstates the file's length.
  const payload = body ?? (reply.request.method === 'HEAD' ? Readable.from([]) : undefined)
  reply.code(status).headers(headers).send(payload)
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
      else if (served !== 'sent' && !reply.sent) send(served, reply)
    }
    const served = files.answer(request.raw, reply.raw, reply)
    if (served instanceof Promise) served.then(finish).catch(done)
    else finish(served)
  })
}
