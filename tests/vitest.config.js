// Real bundlers and a browser share the machine, so files run one at a time.
export default {
  test: { fileParallelism: false, testTimeout: 120_000, hookTimeout: 300_000, expect: { poll: { timeout: 15_000 } } },
}
