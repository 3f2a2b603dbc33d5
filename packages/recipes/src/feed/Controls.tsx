import { NetworkControls } from '../NetworkControls.tsx'
import { elsewhere } from './posts.ts'

export function Controls() {
  return (
    <NetworkControls>
      <button onClick={() => elsewhere.add()}>Add a post elsewhere</button>
      <button onClick={() => elsewhere.delete()}>Delete the newest elsewhere</button>
    </NetworkControls>
  )
}
