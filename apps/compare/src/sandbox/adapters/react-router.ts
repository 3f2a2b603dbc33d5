import { createElement } from 'react'
import { BrowserRouter as Router, type BrowserRouterProps } from 'react-router'

export * from 'react-router'

// The sandbox gives every module a `history` and a `location` that leave the site's alone.
const inMemory = Object.assign(Object.create(null), {
  history,
  location,
  addEventListener: addEventListener.bind(window),
  removeEventListener: removeEventListener.bind(window),
})

export const BrowserRouter = (props: BrowserRouterProps) =>
  createElement(Router, { ...props, window: inMemory })
