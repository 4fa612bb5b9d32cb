import type { LoginRecord } from '../../gateway/front-door/logins.js'

/** An item of `logins`. Names are in JSON's quotes, which YAML reads alike. */
export function loginEntry(record: LoginRecord): string {
  const { login, role, agents, readOnly, passwordHash = '', certificates } = record
  return [
    `  - name: ${JSON.stringify(login)}`,
    `    role: ${role}`,
    ...(agents.length > 0 ? [`    agents: ${JSON.stringify(agents)}`] : []),
    ...(readOnly ? ['    readOnly: true'] : []),
    `    passwordHash: ${passwordHash}`,
    ...(certificates.length > 0 ? [`    certificates: ${JSON.stringify(certificates)}`] : []),
  ].join('\n')
}

export function configurationText(hostNames: readonly string[], operator: LoginRecord): string {
  return `# A Cierzo market. Start it with: cierzo serve --config market.yaml
# Changes take effect at the next start. The manual's configuration page has every setting.

# The TargetCompID that FIX clients send.
compId: CIERZO

# The address to listen on. 0.0.0.0 opens the venue to the network.
host: 127.0.0.1
ports:
  fix: 9878
  ws: 9879
  http: 8080

# The names by which clients reach the venue, besides localhost. Its certificate must have them.
hostNames: ${JSON.stringify(hostNames)}

# Other sites whose pages may call the venue, such as https://desk.example.com.
origins: []

# Paths start from this file's directory. Clients need tls/ca.crt to recognise the venue.
tls:
  certificate: tls/server.crt
  key: tls/server.key
  clientCa: tls/ca.crt

# Your company as invoices name it, and the RSA certificate and key, in PEM, that sign them.
# Until these are given, invoices are numbered and kept, but their files wait.
# invoicing:
#   certificate: invoicing/signer.crt
#   key: invoicing/signer.key
#   company:
#     legalName: Example Market, S.A.
#     taxId: A00000000
#     address: Calle de Prueba 1
#     postCode: 28001
#     town: Madrid
#     province: Madrid
#     country: ESP
#     iban: ES8200000000000000000000

# The firms that may trade, besides those that "cierzo admin members admit" adds.
agents:
  # - name: ALFA
  #   portfolios: [gas, lng]

# SHA-256 fingerprints of certificates that are no longer accepted.
revokedCertificates: []

# Who may connect. "revoked: true" shuts a login out. This list comes last, so you can add with:
#   cierzo init . --login alfa-1 --agent ALFA >> market.yaml
logins:
${loginEntry(operator)}
`
}
