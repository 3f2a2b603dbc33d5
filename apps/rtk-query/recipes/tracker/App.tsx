import { Layout } from '@state-lab/recipes/tracker/components/Layout.tsx'
import { useState } from 'react'
import { Provider } from 'react-redux'
import { Route, Routes } from 'react-router'
import { IssuePage } from './issues/IssuePage.tsx'
import { IssuesPage } from './issues/IssuesPage.tsx'
import { ProjectList } from './projects/ProjectList.tsx'
import { createStore } from './store.ts'

export function App() {
  // The store is created in the component, so each test starts with an empty
  // one.
  const [store] = useState(createStore)
  return (
    <Provider store={store}>
      <Layout nav={<ProjectList />}>
        <Routes>
          <Route index element={<h1>Choose a project</h1>} />
          <Route path="projects/:projectId" element={<IssuesPage />} />
          <Route path="issues/:issueId" element={<IssuePage />} />
          <Route path="*" element={<h1>There is no such page</h1>} />
        </Routes>
      </Layout>
    </Provider>
  )
}
