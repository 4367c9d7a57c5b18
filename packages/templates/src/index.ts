export type { Helper } from './binding.js'
export { handlebarsHelpers } from './handlebars.js'
export { addLiquidHelpers } from './liquid.js'
export { addNunjucksHelpers } from './nunjucks.js'
