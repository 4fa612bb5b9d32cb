/** Works the operator's console by the names that its user sees. */
export function consoleOn(page) {
  const rowOf = (panel, text) => {
    const region = page.getByRole('region', { name: panel, exact: true })
    return text ? region.locator('tbody > tr', { hasText: text }).first() : region.locator('header')
  }
  const press = (within, name) => within.getByRole('button', { name, exact: true }).first().click()

  async function fill(dialog, label, value) {
    const control = dialog.locator('label', { hasText: new RegExp(`^${label}`) })
    if (value === true) return control.locator('input').check()
    if (Array.isArray(value)) return control.locator('select').selectOption(value)
    return control.locator('input').fill(value)
  }

  return {
    open: (name) => page.getByRole('link', { name, exact: true }).click(),
    press: (panel, row, name) => press(rowOf(panel, row), name),
    shows: (panel, text) => rowOf(panel, text).waitFor(),

    /**
     * Presses a button of a row, or of the panel, and goes through its dialog. In `fields`, a list
     * is a choice and `true` a tick. Gives the venue's answer, and throws if that is a refusal.
     */
    async act(panel, row, name, fields = {}, { asksAgain = false } = {}) {
      await press(rowOf(panel, row), name)
      const dialog = page.getByRole('dialog')
      for (const [label, value] of Object.entries(fields)) await fill(dialog, label, value)
      if (asksAgain) await press(dialog, name)
      const last = asksAgain ? page.getByRole('dialog', { name: 'Please confirm' }) : dialog
      const [response] = await Promise.all([
        page.waitForResponse((each) => each.request().method() !== 'GET'),
        press(last, name),
      ])
      const answer = await response.json()
      if (!response.ok()) throw new Error(`${name}: ${answer.message}`)
      await page.locator('dialog form').waitFor({ state: 'detached' })
      return answer
    },
  }
}
