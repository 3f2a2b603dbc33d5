import { connectApi } from '@state-lab/api'
import { mount } from '@state-lab/ui'
import { App } from './App.tsx'

mount(<App api={connectApi()} />)
