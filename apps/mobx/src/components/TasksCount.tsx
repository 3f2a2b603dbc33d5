import { CountHeading } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import { useStore } from '../state/store.ts'

export const TasksCount = observer(function TasksCount() {
  const { counts } = useStore().derived
  return <CountHeading {...counts} />
})
