import { parseSteps } from './replay.ts'

/** Hard cases that a short run would seldom draw. Add a failure's replay here to keep it tested. */
export const KNOWN_SEQUENCES = [
  // A row renamed out of the search leaves at once.
  'answer,search,rename',
  // A write's reply brings the list after the load has failed.
  'add,refuse',
  // A push from a server that has since restarted arrives after a reply from its successor.
  'answer,restart,toggle,drop,wait,restart',
  // A reload spans a restart, and is overtaken by news from before and after it.
  'answer,otherEdit.4.1,toggle,restart,visibility,push,push',
  // Two pushes to tasks that are off screen arrive before React has committed the first.
  'otherImport,answer,burst.0.1',
  // Another client saves the field that a failed change was for.
  'answer,rename,refuse,otherEdit.0.1,push,push,replace,answer',
].map(parseSteps)
