import { lazy, Suspense, useEffect } from 'react'
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary'
import { repositoryUrl } from 'virtual:catalog'
import { DownloadError, forgetFailures } from '../data/sources.ts'
import { Overview } from '../overview/Overview.tsx'
import { ShellCommand } from '../parts/Command.tsx'
import { Unknown } from '../parts/Unknown.tsx'
import { Link } from './Link.tsx'
import { chooseScheme, useScheme } from './theme.ts'
import { pageFor, useParams } from './url.ts'

const VIEWS = [
  { id: undefined, name: 'Overview', View: Overview },
  {
    id: 'live',
    name: 'Live',
    View: lazy(async () => ({ default: (await import('../live/Live.tsx')).Live })),
  },
  {
    id: 'diff',
    name: 'Diff',
    View: lazy(async () => ({ default: (await import('../diff/Diff.tsx')).Diff })),
  },
  {
    id: 'recipes',
    name: 'Recipes',
    View: lazy(async () => ({ default: (await import('../recipes/Recipes.tsx')).Recipes })),
  },
  {
    id: 'migrate',
    name: 'Migrate',
    View: lazy(async () => ({ default: (await import('../migrate/Migrate.tsx')).Migrate })),
  },
  {
    id: 'results',
    name: 'Results',
    View: lazy(async () => ({ default: (await import('../results/Results.tsx')).Results })),
  },
  {
    id: 'choose',
    name: 'Choose',
    View: lazy(async () => ({ default: (await import('../choose/Choose.tsx')).Choose })),
  },
  {
    id: 'source',
    name: 'Source',
    View: lazy(async () => ({ default: (await import('../diff/Source.tsx')).Source })),
  },
  {
    id: 'library',
    name: 'Library',
    View: lazy(async () => ({ default: (await import('../library/Library.tsx')).Library })),
  },
  {
    id: 'pair',
    name: 'Pair',
    View: lazy(async () => ({ default: (await import('../library/Pair.tsx')).Pair })),
  },
  {
    id: 'edit',
    name: 'Playground',
    View: lazy(async () => ({
      default: (await import('../playground/Playground.tsx')).Playground,
    })),
  },
] as const

/** Links lead to the other views. */
const IN_MENU = VIEWS.filter(({ id }) => !['source', 'library', 'pair', 'edit'].includes(id ?? ''))

export function Site() {
  const params = useParams()
  const asked = params.get('view')
  const view = VIEWS.find(({ id }) => id === asked) ?? VIEWS[0]
  const title = pageFor(Object.fromEntries(params))?.title ?? (view.id && view.name)
  useEffect(() => {
    document.title = title ? `${title} · State Lab` : 'State Lab'
  }, [title])

  return (
    <>
      {/* The labels tell these landmarks from those of an app in a frame. */}
      <header className="masthead" aria-label="Site">
        <Link to={{}} className="wordmark">
          <svg viewBox="0 0 16 16" aria-hidden>
            <rect width="16" height="16" rx="4" />
            <path d="M4.5 4v8M8 7v5M11.5 10v2" />
          </svg>
          State Lab
        </Link>
        <nav aria-label="Views">
          {IN_MENU.map(({ id, name }) => (
            <Link key={name} to={{ view: id }} current={id === view.id}>
              {name}
            </Link>
          ))}
        </nav>
        <ThemeButton />
      </header>
      <main tabIndex={-1} aria-label={view.name} className={`view-${view.id ?? 'overview'}`}>
        <Unknown kind="view" values={asked && asked !== view.id ? [asked] : []} />
        <ErrorBoundary FallbackComponent={Failure} resetKeys={[params]}>
          <Suspense key={view.name} fallback={<output className="loading">Loading…</output>}>
            <view.View />
          </Suspense>
        </ErrorBoundary>
      </main>
      {repositoryUrl && (
        <footer className="site-foot" aria-label="Site">
          <a href={repositoryUrl}>State Lab’s source</a>
          <ShellCommand tool="git clone">{repositoryUrl}</ShellCommand>
        </footer>
      )}
    </>
  )
}

function ThemeButton() {
  const dark = useScheme() === 'dark'
  return (
    <button
      type="button"
      className="icon icon-moon"
      aria-label="Dark theme"
      aria-pressed={dark}
      onClick={() => chooseScheme(dark ? 'light' : 'dark')}
    />
  )
}

const reload = () => location.reload()

function Failure({ error, resetErrorBoundary }: FallbackProps) {
  useEffect(forgetFailures, [error])
  // A script that failed to load stays failed for as long as its page lives.
  const tryAgain = error instanceof DownloadError ? resetErrorBoundary : reload
  return (
    <div className="card empty" role="alert">
      <h1>This view could not be shown</h1>
      <p>{error instanceof Error ? error.message : String(error)}</p>
      <button type="button" className="primary" onClick={tryAgain}>
        Try again
      </button>
      <button type="button" onClick={reload}>
        Reload
      </button>
    </div>
  )
}
