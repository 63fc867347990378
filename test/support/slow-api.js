/** A stand-in for a request, as a test's mock would have it. */
export const slowAnswer = () => new Promise((resolve) => setTimeout(resolve, 3000));
