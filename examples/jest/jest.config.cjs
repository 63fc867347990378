module.exports = {
  testEnvironment: 'jsdom',
  setupFilesAfterEnv: ['react-effect-monitor/jest'],
};
