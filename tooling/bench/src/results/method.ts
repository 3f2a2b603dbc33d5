/** Text that is shown beside the figures on the site and in the docs. */
export type Note = { title: string; text: string }

export const METHOD: Note[] = [
  {
    title: 'Update score',
    text: 'The geometric mean of seven script times, each divided by that of use-reducer. Three are taken with 1,000 rows mounted: ticking a task, a change from another client, and adding a task. Four are taken with 10,000 tasks in a windowed list, which mounts only the rows on screen: ticking, a remote change, searching, and marking all tasks.',
  },
  {
    title: 'Builds',
    text: 'Minified production builds run in headless Chromium at 1280 × 720, with real key presses. They talk to a backend inside the page, whose work is cut out of the times.',
  },
  {
    title: 'Clocks',
    text: 'Times come from a browser trace. Main-thread time is all the CPU time of an action, including the optimistic update, the server’s confirmation and any timer of up to 250 ms. Script time is the JavaScript part of that. Time to the frame is wall time until the result is painted.',
  },
  {
    title: 'Order and checks',
    text: 'Each round opens a fresh page for every app, and three for the baseline in a full run, and warms them up. The pages then take turns in shuffled order, a few samples at a time, so that all meet the same machine. Actions on one task are made at four places down the list, each time after one that is not timed. After each turn the page is compared with the backend, and a wrong page gives a failure instead of a time. What a page has done before can change its times, so any further actions that a run asks for get pages of their own.',
  },
  {
    title: 'Statistics',
    text: 'A ratio is taken between medians within each round, and averaged over the rounds with a 95% t interval. “Tie” means that the whole interval is within 10% of 1. Otherwise an app is “faster” or “slower” if the interval excludes 1, and the comparison is “inconclusive” if it does not, or has fewer than three rounds. Milliseconds are medians of all samples, with bootstrap intervals.',
  },
  {
    title: 'Heap',
    text: 'The JavaScript heap is read after garbage collection, against the real server, with the JIT compilers off so that machine code is not counted.',
  },
  {
    title: 'Size',
    text: 'A library’s core is everything that its main entry and its React binding export. “As used” is what remains of all the app’s libraries after tree shaking, add-ons included. Both are minified and gzipped. A kilobyte is 1,000 bytes.',
  },
]

export const CAVEATS: Note[] = [
  {
    title: 'One app, one machine',
    text: 'These are the costs of this app as written with each library, in one browser. Another data model would give the same library other figures. Ratios carry over to other machines better than milliseconds do.',
  },
  {
    title: 'One mix of actions',
    text: 'The score weighs its seven actions equally, and your app will not. Look at the action that matters to you. Among hundreds of single comparisons, a few will differ by chance.',
  },
  {
    title: 'One run',
    text: 'An interval covers the noise within a run. Scores move a little more from one run to the next, so treat two that are within 10% as equal.',
  },
  {
    title: 'What times leave out',
    text: 'The network, JSON parsing, rasterising and the display are not counted. The score also leaves out style and layout, which are much the same in every app, so a user feels less of a difference than it shows.',
  },
  {
    title: 'Warm, not hot',
    text: 'Code is as warm as after some dozens of actions, not thousands. Medians leave out the occasional garbage collection.',
  },
  {
    title: 'What the heap leaves out',
    text: 'DOM nodes live outside the JavaScript heap, and each figure is one reading.',
  },
]

export const TEARING_CAVEATS = [
  'The test provokes tearing on purpose, with 25 slow copies of one component. An ordinary page is far less likely to meet it.',
  '“For a moment” means that a later commit put it right, possibly before the browser painted. “Stays torn” means that the copies still disagreed ten seconds later.',
  'A library that reads through `useSyncExternalStore` avoids tearing by making each update urgent, so it cannot be interrupted. That is a trade, not a fault.',
  'A result describes the app as written. The Jotai app reads with `useAtomValue`; Jotai also has `useAtomValueRawSync`, built on `useSyncExternalStore`, which does not tear.',
]
