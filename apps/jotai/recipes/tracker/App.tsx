import { Boundary } from '@state-lab/recipes/tracker/components/Boundary.tsx'
import { Layout } from '@state-lab/recipes/tracker/components/Layout.tsx'
import { Provider, useSetAtom } from 'jotai'
import { Route, Routes, useLocation } from 'react-router'
import { retryAtom } from './atom-with-fetch.ts'
import { IssuePage } from './issues/IssuePage.tsx'
import { IssuesPage } from './issues/IssuesPage.tsx'
import { ProjectList } from './projects/ProjectList.tsx'

export function App() {
  // With a Provider, each test starts with an empty store.
  return (
    <Provider>
      <Pages />
    </Provider>
  )
}

function Pages() {
  const retry = useSetAtom(retryAtom)
  const { pathname } = useLocation()
  return (
    <Layout
      nav={
        <Boundary onRetry={retry}>
          <ProjectList />
        </Boundary>
      }
    >
      {/* The key keeps one page's error from showing on the next. */}
      <Boundary key={pathname} onRetry={retry}>
        <Routes>
          <Route index element={<h1>Choose a project</h1>} />
          <Route path="projects/:projectId" element={<IssuesPage />} />
          <Route path="issues/:issueId" element={<IssuePage />} />
          <Route path="*" element={<h1>There is no such page</h1>} />
        </Routes>
      </Boundary>
    </Layout>
  )
}
