/** Resolves to whether the text was copied. */
export async function copyText(text: string, parent: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text, parent);
  }
}

// A dev server reached by its LAN address is no secure context, and has no clipboard API.
function copyBySelection(text: string, parent: HTMLElement): boolean {
  const focused = parent.querySelector<HTMLElement>(':focus');
  const area = Object.assign(document.createElement('textarea'), { className: 'unseen', value: text });
  parent.append(area);
  area.select();
  const copied = document.execCommand?.('copy') === true;
  area.remove();
  focused?.focus();
  return copied;
}
