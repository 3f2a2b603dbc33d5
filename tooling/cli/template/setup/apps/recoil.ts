import { RecoilEnv } from 'recoil'

// A hot update declares a file's keys again. Real duplicates are still reported
// as the page loads.
import.meta.hot?.on('vite:beforeUpdate', () => {
  RecoilEnv.RECOIL_DUPLICATE_ATOM_KEY_CHECKING_ENABLED = false
})
