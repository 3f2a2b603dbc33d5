import { diffArrays } from 'diff'

/** Character offsets into a line: from `start` up to, but not including, `end`. */
export type Span = { start: number; end: number }

/** A line of one file, by its index, with the words that differ from the line beside it. */
export type Side = { index: number; words: Span[] }

export type Row = { changed: boolean; left?: Side; right?: Side }

/** Below this, two lines are strangers, and marking their words would only be noise. */
const ALIKE = 0.45

const wordsOf = (line: string) => line.match(/[\p{L}\p{N}_$]+|\s+|./gu) ?? []
const whole = (index: number): Side => ({ index, words: [] })

/** Lines up two files: equal lines together, and each changed line beside the one most like it. */
export function align(left: string[], right: string[]): Row[] {
  const rows: Row[] = []
  let removed: number[] = []
  let added: number[] = []
  let leftAt = 0
  let rightAt = 0

  function endBlock() {
    rows.push(...alignBlock(removed, added, (a, b) => compareLines(left[a] ?? '', right[b] ?? '')))
    removed = []
    added = []
  }

  for (const part of diffArrays(left, right)) {
    if (!part.added && !part.removed) endBlock()
    for (let line = 0; line < part.count; line++) {
      if (part.removed) removed.push(leftAt++)
      else if (part.added) added.push(rightAt++)
      else rows.push({ changed: false, left: whole(leftAt++), right: whole(rightAt++) })
    }
  }
  endBlock()
  return rows
}

function compareLines(left: string, right: string) {
  const spans = { left: [] as Span[], right: [] as Span[] }
  const at = { left: 0, right: 0 }
  let shared = 0
  for (const part of diffArrays(wordsOf(left), wordsOf(right))) {
    const text = part.value.join('')
    const side = part.removed ? 'left' : part.added ? 'right' : undefined
    if (!side) shared += text.trim().length
    else if (text.trim()) spans[side].push({ start: at[side], end: at[side] + text.length })
    if (!part.added) at.left += text.length
    if (!part.removed) at.right += text.length
  }
  return { ...spans, likeness: (2 * shared) / (left.trim().length + right.trim().length || 1) }
}

type Compare = (left: number, right: number) => ReturnType<typeof compareLines>

/** Pairs the two most alike lines, then does the same above them and below them. */
function alignBlock(removed: number[], added: number[], compare: Compare): Row[] {
  const pairs = removed
    .flatMap((a) => added.map((b) => ({ a, b, ...compare(a, b) })))
    .filter(({ likeness }) => likeness >= ALIKE)
    .sort((x, y) => y.likeness - x.likeness)

  function arrange(lefts: number[], rights: number[]): Row[] {
    const best = pairs.find(({ a, b }) => lefts.includes(a) && rights.includes(b))
    if (!best) return sideBySide(lefts, rights)
    const [i, j] = [lefts.indexOf(best.a), rights.indexOf(best.b)]
    return [
      ...arrange(lefts.slice(0, i), rights.slice(0, j)),
      {
        changed: true,
        left: { index: best.a, words: best.left },
        right: { index: best.b, words: best.right },
      },
      ...arrange(lefts.slice(i + 1), rights.slice(j + 1)),
    ]
  }
  return arrange(removed, added)
}

function sideBySide(lefts: number[], rights: number[]): Row[] {
  return Array.from({ length: Math.max(lefts.length, rights.length) }, (_, row) => {
    const [left, right] = [lefts[row], rights[row]]
    return {
      changed: true,
      ...(left !== undefined && { left: whole(left) }),
      ...(right !== undefined && { right: whole(right) }),
    }
  })
}

/** The same rows in one column: in each run of changes, the removals and then the additions. */
export function unify(rows: Row[]): Row[] {
  const unified: Row[] = []
  let additions: Row[] = []
  for (const { changed, left, right } of rows) {
    if (!changed && left && right) {
      unified.push(...additions, { changed, left, right })
      additions = []
      continue
    }
    if (left) unified.push({ changed, left })
    if (right) additions.push({ changed, right })
  }
  return [...unified, ...additions]
}
