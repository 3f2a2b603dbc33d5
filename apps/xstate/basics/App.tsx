import type { ActorOptions, AnyActorLogic } from 'xstate'
import { Cart } from './Cart.tsx'
import { Header } from './Header.tsx'
import { Products } from './Products.tsx'
import { Shop } from './store.ts'

export function App(options: Pick<ActorOptions<AnyActorLogic>, 'inspect'>) {
  return (
    <Shop.Provider options={options}>
      <Header />
      <main>
        <Products />
        <Cart />
      </main>
    </Shop.Provider>
  )
}
