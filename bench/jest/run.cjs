// Usage: node bench/jest/run.cjs bare|monitor [DESCRIPTOR]. The result is written to the descriptor as JSON.
const { writeSync } = require('node:fs');
const { runCLI } = require('jest');

const [tool, descriptor = 1] = process.argv.slice(2);
process.env.NODE_ENV = 'test';

const presets = [
  [require.resolve('@babel/preset-env'), { targets: { node: 'current' } }],
  [require.resolve('@babel/preset-react'), { runtime: 'automatic' }],
];
const config = {
  rootDir: __dirname,
  testEnvironment: 'jsdom',
  testTimeout: 30_000,
  transform: { '\\.jsx$': ['babel-jest', { presets }] },
  setupFilesAfterEnv: tool === 'monitor' ? ['react-effect-monitor/jest'] : [],
};

runCLI({ config: JSON.stringify(config), runInBand: true, watchman: false }, [__dirname]).then(({ results }) => {
  const { user, system } = process.cpuUsage();
  const result = {
    ms: (user + system) / 1000,
    total: results.numTotalTests,
    failed: results.numFailedTests,
    brokenFiles: results.numRuntimeErrorTestSuites,
  };
  writeSync(Number(descriptor), JSON.stringify(result));
});
