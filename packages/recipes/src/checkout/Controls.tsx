import { Gauge } from '../Gauge.tsx'
import { NetworkControls } from '../NetworkControls.tsx'
import { chargeCount, startPurchase } from './payments.ts'

export function Controls() {
  function buyAgain() {
    startPurchase()
    location.reload()
  }

  return (
    <NetworkControls>
      <Gauge read={() => `Times charged: ${chargeCount()}`} />
      <button onClick={buyAgain}>New purchase</button>
    </NetworkControls>
  )
}
