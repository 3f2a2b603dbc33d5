import {
  configureStore,
  createAsyncThunk,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import {
  charge,
  currentPurchase,
  type Order,
  orderStorage,
} from '@state-lab/recipes/checkout'
import { useDispatch, useSelector } from 'react-redux'

export type Step = 'address' | 'delivery' | 'review'

// The purchase's id is the idempotency key. The server made it, so it is the
// same for every try, after a reload and in another tab.
const purchase = currentPurchase()

type Checkout = {
  step: Step
  order: Order
  payment: 'idle' | 'paying' | 'failed'
  receipt: Order | undefined
}

// Which steps are open is derived from what was entered, so emptying a field
// closes the later steps again.
export function openStepsOf({ order, payment, receipt }: Checkout): Step[] {
  if (payment === 'paying' || receipt) return []
  if (!order.address.trim()) return ['address']
  if (!order.delivery) return ['address', 'delivery']
  return ['address', 'delivery', 'review']
}

export const pay = createAsyncThunk<
  Order,
  void,
  { state: { checkout: Checkout } }
>(
  'checkout/pay',
  (_arg, { getState }) => charge(getState().checkout.order, purchase.id),
  // A second dispatch stops here, even before a render.
  {
    condition: (_arg, { getState }) =>
      openStepsOf(getState().checkout).includes('review'),
  },
)

const checkoutSlice = createSlice({
  name: 'checkout',
  initialState: (): Checkout => ({
    step: 'address',
    order: orderStorage.getItem(purchase.id),
    payment: 'idle',
    receipt: purchase.receipt,
  }),
  reducers: {
    edited(state, { payload: changes }: PayloadAction<Partial<Order>>) {
      Object.assign(state.order, changes)
    },
    // The reducer decides whether an action counts, as a state machine would.
    moved(state, { payload: step }: PayloadAction<Step>) {
      if (!openStepsOf(state).includes(step)) return
      state.step = step
      state.payment = 'idle'
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(pay.pending, (state) => {
        state.payment = 'paying'
      })
      .addCase(pay.fulfilled, (state, { payload: receipt }) => {
        state.payment = 'idle'
        state.receipt = receipt
      })
      .addCase(pay.rejected, (state) => {
        state.payment = 'failed'
      }),
})

export const { edited, moved } = checkoutSlice.actions

export const store = configureStore({
  reducer: { checkout: checkoutSlice.reducer },
})

store.subscribe(() =>
  orderStorage.setItem(purchase.id, store.getState().checkout.order),
)

type State = ReturnType<typeof store.getState>
export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
export const useAppSelector = useSelector.withTypes<State>()
