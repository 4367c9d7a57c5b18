export { default } from './Trails.vue'
