import { NetworkControls } from '../NetworkControls.tsx'
import { changeElsewhere, PRODUCT_IDS } from './products.ts'

let moves = 0

function moveProducts() {
  moves += 1
  for (const id of PRODUCT_IDS) changeElsewhere(id, { shelf: `C${moves}` })
}

export function Controls() {
  return (
    <NetworkControls>
      <button onClick={moveProducts}>Change the shelf elsewhere</button>
    </NetworkControls>
  )
}
