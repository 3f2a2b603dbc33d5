import { App } from '../../App.tsx'

export default function TasksPage() {
  return <App />
}
