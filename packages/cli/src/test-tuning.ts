import { spawnSync } from 'node:child_process'

// Memory is taken in large, huge-page steps and kept, so a process faults in fewer pages.
// Only Linux's C library reads this.
const MALLOC_SETTINGS = [
  'glibc.malloc.hugetlb=1',
  `glibc.malloc.top_pad=${16 * 2 ** 20}`,
  `glibc.malloc.mmap_threshold=${32 * 2 ** 20}`,
  `glibc.malloc.trim_threshold=${2 ** 30}`,
]

/** The tests are hundreds of short processes on busy cores. They inherit what is set here. */
export function tuneForTests() {
  process.env.GLIBC_TUNABLES ??= MALLOC_SETTINGS.join(':')
  // No core is free for V8's helper threads.
  process.env.NODE_OPTIONS ??= '--v8-pool-size=1'
  // Browsers and their runners wake each other constantly. Under Linux's batch policy, one that
  // wakes waits its turn, so less time goes on switching. Without `chrt` this does nothing.
  spawnSync('chrt', ['--batch', '--pid', '0', String(process.pid)], { stdio: 'ignore' })
}
