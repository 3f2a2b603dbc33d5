/** Text whose `backticked` parts are shown as code. */
export function Prose({ children: text }: { children: string }) {
  return text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))
}
