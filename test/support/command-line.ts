import { adminProgram } from '../../cli/admin/program.js'
import { createProgram } from '../../cli/program.js'

const SILENT = { writeOut() {}, writeErr() {} }

export function* walk(command, name = command.name()) {
  yield { name, command }
  for (const child of command.commands) yield* walk(child, `${name} ${child.name()}`)
}

/** The words that a shell would pass, up to a redirection. */
function argumentsOf(line) {
  const words = line.split(' >> ')[0].match(/(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\])+/g)
  return words.slice(1).map((word) => word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, '$1$2$3'))
}

/** Gives a function that parses a line as the executable does, and names the command it reaches. */
export function parser() {
  let reached
  const admin = adminProgram(async ({ command }) => void (reached = `cierzo admin ${command}`))
  const program = createProgram()
  for (const { command } of [...walk(program), ...walk(admin)]) command.configureOutput(SILENT)
  for (const { name, command } of [...walk(program)].slice(1)) {
    if (name === 'cierzo admin')
      command.action((words) => admin.parseAsync(words, { from: 'user' }))
    else command.action(() => void (reached = name))
  }
  return async (line) => {
    reached = 'nothing'
    await program.parseAsync(argumentsOf(line), { from: 'user' }).catch((error) => {
      reached = error.code === 'commander.helpDisplayed' ? line : error.message
    })
    return reached
  }
}
