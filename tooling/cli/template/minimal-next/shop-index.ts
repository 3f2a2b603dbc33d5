export * from './cart.ts'
export * from './products.ts'
export * from './steady-list.ts'
