import './tea.css'

for (const tea of document.querySelectorAll('.tea')) {
  tea.querySelector('button').addEventListener('click', () => {
    tea.querySelector('p').textContent = `Steeping for ${tea.dataset.minutes} minutes`
  })
}
