/** The operator's message to one agent, or to all. */
export function messageCommand(text, to) {
  const by = { login: 'operator', role: 'operator', agents: [] }
  return { type: 'operation', name: 'sendMessage', input: { to, text }, by }
}
