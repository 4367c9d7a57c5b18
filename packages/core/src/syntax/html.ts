import type { DefaultTreeAdapterTypes } from 'parse5'
import { loadParser } from './parsers.js'

export interface HtmlElement {
  readonly name: string
  readonly attributes: Readonly<Record<string, string | undefined>>
}

/** The scripts and links of one HTML file. */
interface HtmlFile {
  /** Set for a fragment: its path within the build folder. */
  readonly path?: string
  readonly elements: readonly HtmlElement[]
}

/** A class, so that no JSON can pass for it. */
export class HtmlFiles {
  constructor(readonly files: readonly HtmlFile[]) {}
}

const WANTED = new Set(['script', 'link', 'base'])

/** Comments, `<template>` and `<noscript>` yield nothing, as in a browser that runs scripts. */
export function parseElements(html: string): HtmlElement[] {
  const elements: HtmlElement[] = []
  const pending: DefaultTreeAdapterTypes.Node[] = [loadParser('parse5').parse(html)]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('tagName' in node && WANTED.has(node.tagName)) {
      const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value.trim()]))
      elements.push({ name: node.tagName, attributes })
    }
    if ('childNodes' in node) for (const child of node.childNodes.toReversed()) pending.push(child)
  }
  return elements
}
