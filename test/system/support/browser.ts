import { chromium } from 'playwright-core'

/** Debian's Chromium, until the test ends. */
export async function openBrowser(t) {
  const executablePath = process.env.CIERZO_CHROMIUM ?? '/usr/bin/chromium'
  const browser = await chromium.launch({ executablePath, args: ['--no-sandbox'] })
  t.teardown(() => browser.close())
  return browser
}

/** The venue's page at a laptop's size. `page.problems` gathers errors and breaches of its policy. */
export async function openScreen(browser, url, options = {}) {
  const viewport = { width: 1366, height: 768 }
  const page = await browser.newPage({ viewport, locale: 'en', colorScheme: 'dark', ...options })
  page.setDefaultTimeout(60_000)
  page.problems = []
  page.on('pageerror', (error) => page.problems.push(error.message))
  page.on('console', (message) => {
    if (/Content Security Policy/.test(message.text())) page.problems.push(message.text())
  })
  await page.goto(url)
  await page.waitForSelector('main[data-connection=connected]', { state: 'attached' })
  return page
}
