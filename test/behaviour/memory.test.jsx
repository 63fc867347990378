import { Component, useEffect, useRef, useState } from 'react';
import { expect, test } from 'vitest';
import { alarmsOf, inBrowser, noop, openPage, until, wait, watch } from '../support/page.js';

async function survivorsOf(refs) {
  const alive = () => Object.keys(refs).filter((name) => refs[name].deref());
  for (let round = 0; round < 30 && alive().length > 0; round++) {
    await wait(30);
    globalThis.gc();
  }
  return alive();
}

// Made out here, so that the leak itself holds nothing of the component.
const leak = () => setInterval(noop, 600_000);

const send = (url) => fetch(url);

// The emulators keep nodes in caches of their own.
test.runIf(inBrowser).each([false, true])(
  'nothing of an unmounted component stays alive (leaking: %s)',
  async (leaking) => {
    const monitor = watch();
    const page = openPage();
    const refs = {};
    const track = (name, value) => ((refs[name] = new WeakRef(value)), value);

    class Legacy extends Component {
      componentDidMount() {
        track('class instance', this);
        if (leaking) leak();
      }
      render = () => null;
    }

    function Subject({ data }) {
      const box = useRef();
      const [body, setBody] = useState();
      useEffect(() => {
        const node = track('node', box.current);
        track('fiber', node[Object.keys(node).find((key) => /^__react(Fiber|InternalInstance)/.test(key))].return);
        const listener = () => noop(data, node);
        node.addEventListener('wheel', listener);
        window.addEventListener('resize', listener);
        const id = setInterval(listener, 1000);
        const observer = new ResizeObserver(listener);
        observer.observe(node);
        // Through a helper, so that its stack is not one of those that are kept for the site.
        send(page.url('one')).then(async (response) =>
          setBody(track('body', await track('response', response).json())),
        );
        if (leaking) leak();
        return () => {
          window.removeEventListener('resize', listener);
          clearInterval(id);
          observer.disconnect();
        };
      }, [data]);
      return (
        <div ref={box}>
          {body?.name}
          <Legacy />
        </div>
      );
    }

    await page.render(<Subject data={track('props', { large: true })} />);
    await page.answer('one');
    await until(() => page.text() === 'one');
    // React itself holds on to the last tree or two, and to the last hooks that it ran.
    const Other = () => useState(useEffect(noop)) && <p />;
    for (let round = 0; round < 3; round++) await page.visit(<Other />);

    expect((await alarmsOf(monitor)).map(({ message }) => message)).toHaveLength(leaking ? 2 : 0);
    expect(Object.keys(refs)).toHaveLength(6);
    expect(await survivorsOf(refs)).toEqual([]);
  },
);
