/** Resolves to `{ data, total }`. */
export async function ask(path, query = {}, init) {
  const response = await fetch(`/api/${path}?${new URLSearchParams(query)}`, init);
  return response.json();
}

export const save = (path, record) => ask(path, {}, { method: 'PUT', body: JSON.stringify(record) });
