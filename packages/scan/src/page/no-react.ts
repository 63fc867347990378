// Stands in for `react` in the scan's scripts, which bring no React of their own.
export default undefined;
