import { DELIVERIES, type Order } from '@state-lab/recipes/checkout'
import type { MouseEvent } from 'react'
import {
  CheckoutProvider,
  openStepsOf,
  pay,
  type Step,
  useCheckout,
  useDispatch,
} from './store.tsx'

export function App() {
  return (
    <CheckoutProvider>
      <Page />
    </CheckoutProvider>
  )
}

function Page() {
  const checkout = useCheckout()
  const dispatch = useDispatch()
  const { step, order, payment, receipt } = checkout
  const openSteps = openStepsOf(checkout)
  const edit = (changes: Partial<Order>) =>
    dispatch({ type: 'edited', changes })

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
      onClick={() => dispatch({ type: 'moved', step: to })}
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
              onClick={() => pay(checkout, dispatch)}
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
