import './styles/theme.css'
import './styles/frame.css'
import './styles/parts.css'
import { render } from 'preact'
import { App } from './frame/app.js'
import { openPage } from './frame/session.js'

render(<App />, document.body)
void openPage()
