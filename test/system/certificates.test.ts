import { spawnSync } from 'node:child_process'
import t from 'tap'
import { initMarket } from '../support/real-market.js'

t.test('OpenSSL accepts each certificate for its own purpose alone', async (t) => {
  const cwd = t.testdir()
  initMarket(cwd, '--host-name', 'gas.example.com', '--host-name', '2001:db8::1')
  const cases = [
    ['-purpose sslserver -verify_hostname gas.example.com tls/server.crt', true],
    ['-purpose sslserver -verify_ip 127.0.0.1 tls/server.crt', true],
    ['-purpose sslserver -verify_ip 2001:db8::1 tls/server.crt', true],
    ['-purpose sslserver -verify_hostname other.example.com tls/server.crt', false],
    ['-purpose sslclient tls/server.crt', false],
    ['-purpose sslclient logins/operator.crt', true],
    ['-purpose sslserver logins/operator.crt', false],
  ]
  for (const [flags, isValid] of cases) {
    const args = `verify -x509_strict -CAfile tls/ca.crt ${flags}`.split(' ')
    t.equal(spawnSync('openssl', args, { cwd }).status, isValid ? 0 : 2, flags)
  }
})
