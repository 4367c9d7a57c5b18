import {
  type AdapterOptions,
  type Assets,
  createAdapter,
  type EntryName,
  type Nonce,
  type Page,
} from '@bundletags/core'
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { replyPrototypeOf } from './contexts.js'
import { serveFiles } from './serve.js'
import { type FastifyAdapter, giveViewsHelpers } from './views.js'

declare module 'fastify' {
  interface FastifyInstance {
    /** The reader that the plugin was registered with. */
    assets: Assets
  }
  interface FastifyContextConfig {
    /** Set on the route that serves files, so that a guard can let them by. */
    bundletags?: boolean
  }
  interface FastifyReply {
    /** An unbuffered page, for code that writes HTML itself. */
    assets: Page
    /** Sends a 103 that preloads the entries, where that is safe. */
    earlyHints(...entries: (EntryName | readonly EntryName[])[]): void
    earlyHints(...entries: [...(string | readonly string[])[], { manifest: string }]): void
  }
}

/** The plugin's options. The default nonce is `reply.cspNonce`, as @fastify/helmet sets it. */
export interface FastifyAssetsOptions extends AdapterOptions<FastifyRequest, FastifyReply> {
  readonly assets: Assets
  /** As given to @fastify/view, if you changed it. */
  readonly propertyName?: string | undefined
  /** As given to @fastify/view, if you changed it. */
  readonly asyncPropertyName?: string | undefined
}

/** Fastify passes these to every plugin that is registered with them. */
const FASTIFYS_OWN = ['prefix', 'logLevel', 'logSerializers']

/** Where a context's replies list the decorators that are ours. */
const DECORATORS = Symbol.for('bundletags decorators')

/** A name that the app uses itself is left to it. */
function decorateReplies(fastify: FastifyInstance, adapter: FastifyAdapter): void {
  const prototype = replyPrototypeOf(fastify)
  const inherited = (prototype[DECORATORS] ?? []) as readonly string[]
  const names = ['assets', 'earlyHints'].filter((name) => inherited.includes(name) || !fastify.hasReplyDecorator(name))
  prototype[DECORATORS] = names

  if (names.includes('assets')) {
    // Not a WeakMap, which would keep each page, and so its reply, through every minor collection.
    const PAGE = Symbol('bundletags page')
    type WithPage = FastifyReply & { [PAGE]?: Page }
    fastify.decorateReply('assets', {
      getter(this: WithPage) {
        if (!(PAGE in this)) this[PAGE] = adapter.page(this.request, this)
        return this[PAGE] as Page
      },
      setter(this: WithPage, own: Page) {
        this[PAGE] = own
      },
    })
  }
  if (names.includes('earlyHints')) {
    fastify.decorateReply('earlyHints', function (this: FastifyReply, ...entries: unknown[]) {
      adapter.earlyHints(this.request, this, this.raw, entries)
    })
  }
}

const bundletags: FastifyPluginAsync<FastifyAssetsOptions> = async (fastify, given) => {
  const { assets, propertyName = 'view', asyncPropertyName = `${propertyName}Async`, ...rest } = given
  const options = Object.fromEntries(Object.entries(rest).filter(([name]) => !FASTIFYS_OWN.includes(name)))
  const adapter = createAdapter<FastifyRequest, FastifyReply>(assets, options, {
    nonce: (reply) => (reply as { cspNonce?: Nonce }).cspNonce,
    headersSent: (reply) => reply.raw.headersSent,
  })

  // A second registration in one context serves a second view engine. The first keeps the decorators.
  if (!Object.hasOwn(fastify, 'assets')) fastify.decorate('assets', assets)
  if (!Object.hasOwn(replyPrototypeOf(fastify), DECORATORS)) decorateReplies(fastify, adapter)

  giveViewsHelpers(fastify, adapter, { view: propertyName, viewAsync: asyncPropertyName })
  // `onClose` would wait for ever on the socket that an open tab holds to a dev server.
  fastify.addHook('preClose', () => assets.close())
  if (adapter.serve) await serveFiles(fastify, assets, adapter.serve)
}

/** Adds `fastify.assets` and `reply.assets`, puts every helper in every view, and with `serve` serves the built files. */
const plugin: FastifyPluginAsync<FastifyAssetsOptions> = fastifyPlugin(bundletags, {
  name: '@bundletags/fastify',
  fastify: '5.x',
})

export default plugin
