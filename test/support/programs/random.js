/** The same seed gives the same choices. */
export function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  function below(limit) {
    state = Math.imul(state, 1664525) + 1013904223;
    return Math.floor(((state >>> 8) / 2 ** 24) * limit);
  }
  return {
    below,
    oneOf: (items) => items[below(items.length)],
    some: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index)),
  };
}
