import { useRef } from 'react'
import { repositoryUrl } from 'virtual:catalog'
import { CopyButton } from './CopyButton.tsx'

/** A command to run anywhere, with a button that copies it. */
export function ShellCommand({ tool, children }: { tool: string; children: string }) {
  const text = `${tool} ${children}`
  const code = useRef<HTMLElement>(null)
  return (
    <div className="command">
      <code ref={code}>
        <span>{tool}</span> {children}
      </code>
      <CopyButton text={text} label={text} select={() => code.current} />
    </div>
  )
}

function InAClone() {
  return (
    <p className="footnote in-a-clone">
      Run in a clone of{' '}
      {repositoryUrl ? <a href={repositoryUrl}>the repository</a> : 'the repository'}.
    </p>
  )
}

/** One of the project's commands. In a list of them, only the last needs to say where to run it. */
export function Command({ children, last = true }: { children: string; last?: boolean }) {
  return (
    <div>
      <ShellCommand tool="npx -y pnpm">{children}</ShellCommand>
      {last && <InAClone />}
    </div>
  )
}
