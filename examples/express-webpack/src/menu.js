import './base.css'
import './menu.css'
import { money } from './money.js'

const total = document.querySelector('#total')
let cents = 0
total.value = money(cents)

for (const button of document.querySelectorAll('.menu button')) {
  button.textContent = `Add ${money(button.dataset.cents)}`
  button.addEventListener('click', () => {
    cents += Number(button.dataset.cents)
    total.value = money(cents)
  })
}
