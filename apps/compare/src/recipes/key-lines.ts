/** A comment's words, and the code that they explain: indexes from `start` up to `end`. */
export type KeyLines = { note: string; start: number; end: number }

const MOST_LINES = 12
const COMMENT = /^\s*(?:\/\/|\/\*\*|\*(?: |\/|$))/

const indentOf = (line: string) => line.search(/\S/)

/** An answer's comments stand on the lines that matter, so each one marks the statement below it. */
export function keyLinesIn(lines: string[]): KeyLines[] {
  const found: KeyLines[] = []
  let words: string[] = []
  for (const [start, line] of lines.entries()) {
    if (COMMENT.test(line)) {
      words.push(line.replace(COMMENT, '').replace(/\*\/$/, '').trim())
      continue
    }
    const note = words.join(' ').trim()
    words = []
    if (!note || !line.trim()) continue

    const indent = indentOf(line)
    const continues = (next: string) =>
      !next.trim() ||
      indentOf(next) > indent ||
      (indentOf(next) === indent && /^\s*[)\]}]/.test(next))
    let end = start + 1
    while (end < lines.length && continues(lines[end] ?? '')) end++
    // At the top of a module, the lines down to a blank one belong together.
    while (indent === 0 && lines[end - 1]?.trim() && lines[end]?.trim()) end++
    // A comment inside the statement starts the next excerpt.
    const inner = lines.slice(start, end).findIndex((text) => COMMENT.test(text))
    end = Math.min(inner < 0 ? end : start + inner, start + MOST_LINES)
    while (!lines[end - 1]?.trim()) end--
    found.push({ note, start, end })
  }
  return found
}
