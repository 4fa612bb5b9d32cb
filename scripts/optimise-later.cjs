// Preloaded into every Node process that the checks and tests start. Most end before V8's optimiser
// has paid for its own work, so code must run 15 times as long here before it is optimised.
// NODE_OPTIONS does not admit these flags, and their names depend on the version.
const FLAGS = {
  20: '--interrupt-budget=1000000',
  22: '--invocation-count-for-turbofan=45000',
  24: '--invocation-count-for-turbofan=45000',
}

const flag = FLAGS[Number.parseInt(process.versions.node)]
if (flag && module.require('node:worker_threads').isMainThread) {
  module.require('node:v8').setFlagsFromString(flag)
}
