import * as React from 'react';
import { test } from 'vitest';
import { major, noop, quiet, scene, wait } from '../support/page.js';

const { Activity, Component, useEffect, useRef, useState } = React;
if (major < 18) test.skip('StrictMode runs an effect a second time from React 18 on');

const replayed = { strict: true, when: major >= 18, hints: ['second-run'] };
const mounting = (Subject) => async (page) => {
  await page.answer('data');
  await page.render(<Subject url={page.url('data')} />);
  await wait(100);
};
const broken = (name, Subject, says) =>
  scene(name, { is: `warning second-run ${Subject.name}`, says }, mounting(Subject), replayed);
const fine = (name, Subject) => quiet(name, mounting(Subject), replayed);

function Flagged({ url }) {
  const isHere = useRef(true);
  const [status, setStatus] = useState(0);
  useEffect(() => () => void (isHere.current = false), []);
  useEffect(() => void fetch(url).then((response) => isHere.current && setStatus(response.status)), [url]);
  return status;
}
broken('a flag that only the cleanup writes', Flagged, 'set `isHere.current = true`');
quiet('the same flag with no second run', mounting(Flagged), { ...replayed, strict: false });

scene(
  'the same flag under Activity',
  'warning second-run Flagged',
  async (page) => {
    await page.answer('data');
    for (const mode of ['visible', 'hidden', 'visible'])
      await page.render(
        <Activity mode={mode}>
          <Flagged url={page.url('data')} />
        </Activity>,
      );
  },
  { strict: false, when: !!Activity },
);

broken(
  "a class's flag",
  class Panel extends Component {
    componentDidMount() {
      fetch(this.props.url).then(() => this.hasLeft || this.setState({}));
    }
    componentWillUnmount() {
      this.hasLeft = true;
    }
    render() {
      return null;
    }
  },
  'set `this.hasLeft = false` in componentDidMount',
);

broken(
  'one AbortController for all runs',
  function Aborted({ url }) {
    const [controller] = useState(() => new AbortController());
    useEffect(() => {
      fetch(url, { signal: controller.signal }).catch(noop);
      return () => controller.abort();
    }, [url, controller]);
    return null;
  },
  'create the AbortController inside the effect',
);

broken(
  'a run-once check with a cleanup',
  function Guarded() {
    const hasRun = useRef(false);
    useEffect(() => {
      if (hasRun.current) return;
      hasRun.current = true;
      window.addEventListener('resize', noop);
      return () => window.removeEventListener('resize', noop);
    }, []);
    return null;
  },
  ['lost a "resize" listener on window', 'remove the `hasRun.current` check'],
);

function Posting({ url }) {
  useEffect(() => void fetch(url, { method: 'POST', body: 'order' }), [url]);
  return null;
}
scene('the same POST twice', { is: 'info second-run Posting', at: 'fetch(' }, mounting(Posting), replayed);

fine('a flag that the effect sets again', function Reset({ url }) {
  const isHere = useRef(true);
  useEffect(() => {
    isHere.current = true;
    fetch(url).then(() => noop(isHere.current));
    return () => void (isHere.current = false);
  }, [url]);
  return null;
});

fine('a flag that a handler sets', function Dragging() {
  const isDragging = useRef(false);
  useEffect(() => () => void (isDragging.current = false), []);
  return <b onMouseDown={() => (isDragging.current = true)} onMouseMove={() => noop(isDragging.current)} />;
});

fine('a run-once check that the cleanup resets, and a POST that is sent once', function Once({ url }) {
  const [timer, hasSent] = [useRef(), useRef(false)];
  useEffect(() => {
    if (!timer.current) timer.current = setInterval(noop, 1000);
    return () => void (timer.current = clearInterval(timer.current));
  }, []);
  useEffect(() => {
    if (!hasSent.current) fetch(url, { method: 'POST' });
    hasSent.current = true;
  }, [url]);
  return null;
});
