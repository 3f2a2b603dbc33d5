import { type Counts, countTasks } from '@state-lab/domain'

export function CountHeading({ total, completed }: Counts) {
  return (
    <div className="count">
      <h2>{countTasks(total)}</h2>
      <span>{`${total - completed} left`}</span>
    </div>
  )
}
