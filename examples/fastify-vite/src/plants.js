import { daysAgo } from './days.js'
import './plants.css'

for (const plant of document.querySelectorAll('.plant')) {
  const note = plant.querySelector('p')
  const show = (days) => {
    note.textContent = `Watered ${daysAgo(days)}`
  }
  show(note.dataset.days)
  plant.querySelector('button').addEventListener('click', () => show(0))
}
