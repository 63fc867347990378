/** Runs in each frame and worker, so it can use nothing from this module. */
function skipDrawing(): void {
  for (const name of ['WebGLRenderingContext', 'WebGL2RenderingContext']) {
    const prototype: object = Reflect.get(globalThis, name)?.prototype ?? {};
    const draws = Object.getOwnPropertyNames(prototype).filter((key) => /^draw(Arrays|Elements|Range)/.test(key));
    for (const key of draws) Reflect.set(prototype, key, new Proxy(Reflect.get(prototype, key), { apply() {} }));
  }
  // In Storybook's preview, a play function may assert that an element is visible.
  if (typeof document === 'undefined' || location.pathname.endsWith('/iframe.html')) return;
  // The browser paints nothing that is transparent. Layout, hit testing and observers stay as they are.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':root { opacity: 0 !important }');
  document.adoptedStyleSheets.push(sheet);
}

/** With no GPU, drawing what nobody looks at takes more processor time than the whole scan. */
export const NO_DRAWING_SCRIPT = `(${skipDrawing})();`;
