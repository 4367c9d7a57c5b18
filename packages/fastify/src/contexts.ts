// Fastify has no public way to reach another plugin's reply decorator. These two symbols are the same since version 3.
import type { FastifyInstance } from 'fastify'

function internal<T>(context: FastifyInstance, description: string): T {
  const symbol = Object.getOwnPropertySymbols(context).find((candidate) => candidate.description === description)
  if (!symbol) throw new Error(`bundletags does not support this version of Fastify: it has no ${description}.`)
  return Reflect.get(context, symbol)
}

/** Where a context keeps its reply decorators. Those of the contexts above are inherited. */
export function replyPrototypeOf(context: FastifyInstance): Record<PropertyKey, unknown> {
  return internal<{ prototype: Record<PropertyKey, unknown> }>(context, 'fastify.Reply').prototype
}

function below(context: FastifyInstance): FastifyInstance[] {
  return internal<FastifyInstance[]>(context, 'fastify.children').flatMap((child) => [child, ...below(child)])
}

function above(context: FastifyInstance): FastifyInstance[] {
  const parent = Object.getPrototypeOf(context)
  return 'register' in parent ? [parent, ...above(parent)] : []
}

/** Every context whose decorators a route in or below this one can have. */
export function contextsAround(context: FastifyInstance): FastifyInstance[] {
  return [...above(context), context, ...below(context)]
}

export const rootOf = (context: FastifyInstance): FastifyInstance => above(context).at(-1) ?? context
