/** Plain text, shown beside the figures on the site and in the docs. */
export type Note = { title: string; text: string }

export const METHOD: Note[] = [
  {
    title: 'Builds',
    text: 'Times come from minified production builds without the render probe, in headless Chromium at 1280 × 720. Input is real key presses, sent through the browser.',
  },
  {
    title: 'Clocks',
    text: 'Times are read from a browser trace, in microseconds. Main-thread and script time are CPU time. Time to the frame is wall time until the frame that shows the result has been painted and committed, less the wait for the display’s next refresh. For the stream it starts when the last change is due.',
  },
  {
    title: 'The whole action',
    text: 'A write is answered just after the first frame, so every app pays for both the optimistic update and the confirmation. A sample ends when the page is idle and no timer of up to 250 ms is left.',
  },
  {
    title: 'The backend',
    text: 'Timed pages use the in-page backend, and its work is cut out of the trace. Heap is measured against the real server, so the page holds only the app.',
  },
  {
    title: 'Order and checks',
    text: 'Each round opens every app afresh in every configuration, in an order that shifts from round to round. Actions are warmed up on each page, unless they are known to take over a second, and a slow app gets fewer samples rather than more time. After every sample the counts and all mounted rows are compared with the backend; a wrong page is a failure, not a time.',
  },
  {
    title: 'Statistics',
    text: 'Figures are medians with 95% bootstrap intervals, which resample pages and then the samples within them. Two apps tie when the interval of their ratio includes 1, or when either has fewer than three pages. A target is met or missed only if its whole interval is on one side of the limit.',
  },
  {
    title: 'Heap',
    text: 'The JavaScript heap is read after forced collection, with the JIT compilers off so that machine code is not mistaken for a leak. In each round another client adds 500 completed tasks to 1,000, all 500 mount as rows, the page clears them, and the Undo notice expires.',
  },
  {
    title: 'Size',
    text: 'A library’s size is what remains of it, and of the packages it brings, in the app’s tree-shaken and minified build, gzipped at level 9. A kilobyte is 1,000 bytes.',
  },
]

export const CAVEATS: Note[] = [
  {
    title: 'One app, one machine',
    text: 'These are the costs of this app as written with each library, in one browser. Ratios carry over to other machines better than milliseconds do.',
  },
  {
    title: 'Few pages',
    text: 'Loads and the stream have one sample a page, and bulk actions only a few, so their intervals are rough. Intervals are not corrected for the number of comparisons: among hundreds, some will separate by chance.',
  },
  {
    title: 'What times leave out',
    text: 'The network, JSON parsing, rasterising and the display are not counted. Nor is work put off for more than 250 ms. Single-task actions use the fifth task, and the shared code’s search for a changed task ends sooner there than far down a list. Tracing and the harness add a little to every sample, which pulls ratios towards 1.',
  },
  {
    title: 'Warm, not hot',
    text: 'A page lives for seconds, so code is as warm as after brief use, not as after thousands of repeats.',
  },
  {
    title: 'The stream',
    text: 'When a page falls behind, the backend merges the changes that are waiting. A main-thread time near 500 ms means saturated, not how far beyond.',
  },
  {
    title: 'What the heap leaves out',
    text: 'DOM nodes live outside the JavaScript heap. Each heap figure is one reading, and a cache that would expire later than the Undo notice counts as growth.',
  },
]
