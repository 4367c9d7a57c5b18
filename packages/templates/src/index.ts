export { handlebarsHelpers } from './handlebars.js'
export { addNunjucksHelpers } from './nunjucks.js'
