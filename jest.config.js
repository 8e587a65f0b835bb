export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  // The comparisons with Python's tools run apart, as `npm run test:oracles`.
  testPathIgnorePatterns: ['/oracles/'],
  globalSetup: '<rootDir>/__tests__/support/scratch-setup.js',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
  // The sources import each other as `.js`, as Node requires.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/fixtures'],
  // Jest would leave a core idle, but most tests wait for a process of their own.
  maxWorkers: '100%',
  // Tests start git and the bundles; the limit only ends a hang.
  testTimeout: 180_000,
};
