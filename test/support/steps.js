const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Work in another module, whose stack holds no caller after its first step. */
export async function* steps(control) {
  while (control.isGoing) {
    await pause(10);
    yield control.steps++;
  }
}
