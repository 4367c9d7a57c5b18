import { extname } from 'node:path'
import type { Adapter, Nonce } from '@bundletags/core'
import type { Request, ResponseObject, ResponseToolkit, Server } from '@hapi/hapi'
import { beforeFirstRequest } from './first-request.js'

/** The source of a view's response. Other plugins, such as crumb and blankie, add to its context. */
interface View {
  readonly template: string
  readonly context?: Record<string, string>
  readonly options?: ViewSettings
  readonly manager: {
    render(template: string, context: object, options: unknown, request: Request): Promise<string>
    getEngine(extension: string): { config: Required<ViewSettings> }
  }
  readonly hasHelpers?: true
}

interface ViewSettings {
  readonly contentType?: string
  readonly encoding?: Parameters<ResponseObject['encoding']>[0]
}

type MakeView = (this: ResponseToolkit, template: string, ...rest: unknown[]) => ResponseObject

/** A name may come from a request, and one file has endless spellings. */
const MOST_NAMES = 1000

function viewOf(response: Request['response'] | null): View | undefined {
  const { variety, source } = Object(response)
  return variety === 'view' ? source : undefined
}

/** A request that reached no handler, such as a 404, has blankie's nonces only in its view's context. */
export function nonceOf({ plugins, response }: Request): Nonce | undefined {
  const { 'script-nonce': script, 'style-nonce': style } = viewOf(response)?.context ?? {}
  return Object(plugins).blankie?.nonces ?? (script || style ? { script, style } : undefined)
}

/** Vision has no hook that sees a view's HTML, so each of its responses gives way to one that renders the same view. */
export function giveViewsHelpers(server: Server, adapter: Adapter<Request, Request>): void {
  const foundNames = new Set<string>()

  async function render(request: Request, response: ResponseObject): Promise<string> {
    const { manager, template, context, options } = response.source as View
    const html = await adapter.render(request, request, (helpers) =>
      manager.render(template, Object.assign(helpers, context), options, request),
    )
    if (foundNames.size < MOST_NAMES) foundNames.add(template)
    const { config } = manager.getEngine(extname(template).slice(1))
    response.header('content-type', options?.contentType ?? config.contentType, { override: false })
    response.encoding(options?.encoding ?? config.encoding)
    return html
  }

  function withHelpers(request: Request, original: ResponseObject): ResponseObject {
    const marshal = (response: ResponseObject) => render(request, response)
    const { source, statusCode, headers, settings, app, plugins } = original
    const response = request.generateResponse({ ...(source as View), hasHelpers: true }, { variety: 'view', marshal })
    return Object.assign(response, { statusCode, headers, settings, app, plugins })
  }

  // Not sooner: by now Vision has looked for the view's file, and the app can answer a missing one with its error page.
  server.ext('onPreResponse', (request, h) => {
    const view = viewOf(request.response)
    return view && !view.hasHelpers ? withHelpers(request, request.response as ResponseObject) : h.continue
  })

  // That error page may be made after the hook has run. And a view that was found before need not be looked for twice.
  const extendView = (view: MakeView): MakeView =>
    function (template, ...rest) {
      const response = view.call(this, template, ...rest)
      return this.request.response || foundNames.has(template) ? withHelpers(this.request, response) : response
    }
  beforeFirstRequest(server, () => {
    if (server.decorations.toolkit.includes('view')) server.decorate('toolkit', 'view', extendView, { extend: true })
  })
}
