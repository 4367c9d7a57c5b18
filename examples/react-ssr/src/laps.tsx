import { useState } from 'react'

export default function Laps() {
  const [laps, setLaps] = useState(0)
  return (
    <>
      <output>{laps}</output>
      <button type="button" onClick={() => setLaps(laps + 1)}>
        Add a lap
      </button>
    </>
  )
}
