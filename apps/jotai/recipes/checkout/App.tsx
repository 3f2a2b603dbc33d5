import { DELIVERIES, type Order } from '@state-lab/recipes/checkout'
import { useAtomValue, useSetAtom } from 'jotai'
import type { MouseEvent } from 'react'
import {
  editAtom,
  goToAtom,
  openStepsAtom,
  orderAtom,
  payAtom,
  paymentAtom,
  receiptAtom,
  type Step,
  stepAtom,
} from './store.ts'

export function App() {
  const step = useAtomValue(stepAtom)
  const order = useAtomValue(orderAtom)
  const payment = useAtomValue(paymentAtom)
  const receipt = useAtomValue(receiptAtom)
  const openSteps = useAtomValue(openStepsAtom)
  const edit = useSetAtom(editAtom)
  const goTo = useSetAtom(goToAtom)
  const pay = useSetAtom(payAtom)

  if (receipt)
    return (
      <main>
        <h1>Checkout</h1>
        <p>{`Paid. ${describe(receipt)}`}</p>
      </main>
    )

  const link = (to: Step, label: string, current = false) => (
    <button
      aria-current={current && 'step'}
      disabled={!openSteps.includes(to)}
      onClick={() => goTo(to)}
    >
      {label}
    </button>
  )

  return (
    <main onClickCapture={ignoreSecondClick}>
      <h1>Checkout</h1>
      <nav aria-label="Steps">
        {link('address', '1. Address', step === 'address')}
        {link('delivery', '2. Delivery', step === 'delivery')}
        {link('review', '3. Review', step === 'review')}
      </nav>
      {step === 'address' && (
        <section>
          <h2>Address</h2>
          <label>
            Street
            <input
              value={order.address}
              onChange={(event) => edit({ address: event.target.value })}
            />
          </label>
          <p>{link('delivery', 'Next')}</p>
        </section>
      )}
      {step === 'delivery' && (
        <section>
          <h2>Delivery</h2>
          {DELIVERIES.map((delivery) => (
            <label key={delivery}>
              <input
                type="radio"
                name="delivery"
                checked={order.delivery === delivery}
                onChange={() => edit({ delivery })}
              />
              {delivery}
            </label>
          ))}
          <p>
            {link('address', 'Back')}
            {link('review', 'Next')}
          </p>
        </section>
      )}
      {step === 'review' && (
        <section aria-busy={payment === 'paying'}>
          <h2>Review</h2>
          <p>{describe(order)}</p>
          <p>
            {link('delivery', 'Back')}
            <button
              className="pay"
              disabled={payment === 'paying'}
              onClick={pay}
            >
              Pay
            </button>
          </p>
          {payment === 'failed' && (
            <p role="alert">
              Couldn’t confirm the payment. It is safe to try again.
            </p>
          )}
        </section>
      )}
    </main>
  )
}

// Ignores the second click of a double click, which would land on the next
// step, and perhaps on Pay.
function ignoreSecondClick(event: MouseEvent) {
  if (event.detail < 2) return
  event.preventDefault()
  event.stopPropagation()
}

const describe = ({ delivery, address }: Order) =>
  `${delivery} delivery to ${address}`
