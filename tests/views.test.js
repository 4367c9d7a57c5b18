// `check --views` must report the names that the real engine passes to a helper, and no others.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import ejs from 'ejs'
import { Eta } from 'eta'
import Handlebars from 'handlebars'
import nunjucks from 'nunjucks'
import pug from 'pug'
import { describe, expect, test } from 'vitest'
import { folderWith, ROOT } from './support/files.js'

function findingsIn(views) {
  const cwd = folderWith({ 'manifest.json': { 'app.js': 'app.js' }, 'app.js': '', ...views })
  const args = [join(ROOT, 'packages/cli/bin.js'), 'check', 'manifest.json', '--views', 'views', '--json']
  try {
    return JSON.parse(execFileSync(process.execPath, args, { cwd, maxBuffer: Infinity })).findings
  } catch ({ stdout }) {
    return JSON.parse(stdout).findings
  }
}

const expression = (code) => `\${${code}}`

/** Each engine's way to run a view, and views in which every call that is code is reached. */
const ENGINES = {
  njk: [
    (source, data) => nunjucks.renderString(source, data),
    [
      `{{ tag('a', { title: "x\ny" }) }}`,
      `{{ "tag('a')" }}{{ 'it\\'s }} tag("b")' }}{{ tag("c\\"d") }}`,
      `{% set x = "%}" %}{% if tag('a') %}{% endif %} tag('b') {{- tag('c') -}}`,
      `{% raw %}{% raw %}{{ tag('a') }}{% endraw %}{{ tag('b') }}{% endraw %}{{ tag('c') }}`,
      `{# it's {{ tag('a') }} #}{% set r = r/'/ %}{{ tag('b') }}`,
      `{{ [{ a: { b: { c: { d: { e: tag('a') } } } } }] }}{{ tag ('b(c)') }}`,
    ],
  ],
  hbs: [
    (source, data) => Handlebars.compile(source)({}, { helpers: { ...data, raw: ({ fn }) => fn(), id: String } }),
    [
      `\\\\{{tag 'a'}} \\{{tag 'b'}} {{tag 'c'}}`,
      `{{id "}} (tag 'a')"}}{{tag 'b' title="}}"}}{{tag 'c\\'d'}}{{tag "e\\f"}}`,
      `{{!-- }} {{tag 'a'}} --}}{{! it's }}{{~tag 'b'~}}{{~{tag 'c'}~}}{{&tag 'd'}}`,
      `{{{{raw}}}}{{{{raw}}}}{{{{/raw}}}}{{tag 'a'}}{{{{/raw}}}}{{tag 'b'}}`,
      `{{#if false}}{{else tag 'a'}}{{/if}}{{#tag 'b' as |x|}}{{/tag}}{{id [it's]}}{{id x=(tag\n'c')}}`,
    ],
  ],
  ejs: [
    (source, data) => ejs.render(source, data),
    [
      `<% /* %><%- tag('a') %><% */ %><%- tag('b') -%>`,
      `<% // it's %><%= tag('a') %><%# tag('b') %><%% tag('c') %><%_ tag('d') _%>`,
      `<%= "tag('a')" %><% if (true) { %> tag('b') <%- /'/.test(tag('c')) %><% } %>`,
    ],
  ],
  eta: [
    (source, data) => new Eta({ useWith: true }).renderString(source, data),
    [`<%= "%>" + it.tag('a') %><% /* %> it.tag('b') */ %><%~ it.tag('c') %> tag('d')`],
  ],
  pug: [
    (source, data) => pug.render(source, data),
    [
      `p call tag('a') or #{tag('b')} but not \\#{tag('c')}\n| tag('d') !{tag('e')}`,
      `a(\n  title="tag('a')"\n  href=tag('b')\n)= tag('c')\nli: b.x#y!= tag('d')`,
      `script.\n  tag('a')\n\n  // #{tag('b')}\np= "tag('c')"\n//\n  = tag('d')`,
      `-\n  // tag('a')\n  tag('b')\n- tag('c')\nif tag('d')\n  p it's\nelse if tag('e')\n  p`,
      `mixin m(x)\n  p\n+m(tag('a'))\np #[b= tag('b')] tag('c') #[i(id=tag('d')) x]\n<b>tag('e')</b>`,
      `case 1\n  when 1: p= tag('a')\ndiv&attributes({ id: tag('b') })\neach x in [tag('c')]\n  p`,
    ],
  ],
  js: [
    (source, data) => new Function('bundleTags', source)(data.bundleTags),
    [
      "function f() { return /[`]/ }\ntag('a')",
      `if (f) /'/.test(tag('a')); function f() {}\nconst x = 4 / 2; tag('b'); x / 2; let i = 1; i++ / 2; tag('c') / 1`,
      `"tag('a')"; 'tag(\\'b\\')'; \`tag('c') ${expression(`{ a: \`${expression("tag('d')")}\` }.a`)} tag('e')\`; tag(\`f\`)`,
      `tag('a\\\nb'); tag?.('\\u0063'); tag/* ('d') */('e'); (() => { return'tag("f")' })()`,
    ],
  ],
}

describe.each(Object.entries(ENGINES))('%s', (extension, [render, samples]) => {
  const sources = samples.map((sample) => sample.replaceAll(/\btag\b/g, 'bundleTags'))
  const findings = findingsIn(
    Object.fromEntries(sources.map((source, index) => [`views/${index}.${extension}`, source])),
  )

  test.each(sources.map((source, index) => [source, index]))('%j', (source, index) => {
    const passed = []
    render(source, { bundleTags: (name) => void passed.push(name) })
    const reported = findings.filter(({ file }) => file === join('views', `${index}.${extension}`))
    expect(passed).not.toEqual([])
    expect(reported.map(({ name }) => name)).toEqual(passed)
  })
})

test('long views are read to their end, whatever is left open in them', () => {
  const text = '<p>Some long terms and conditions</p>\n'.repeat(20_000)
  const views = {
    'views/a.hbs': `{{title}}${text}{{bundleTags 'a'}}${'{{ '.repeat(50_000)}`,
    'views/a.html': `{{ title }}${text}{{ bundleTags('a') }}${'{# <% {{! '.repeat(50_000)}`,
    'views/a.js': `${'x = /[ /* '.repeat(50_000)}${'\n'.repeat(20_000)}bundleTags('a')${' bundleTags('.repeat(50_000)}`,
  }
  expect(findingsIn(views).map(({ name, line }) => [name, line])).toEqual(Array(3).fill(['a', 20_001]))
})
