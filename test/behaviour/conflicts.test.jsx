import { createRoot } from '#root';
import { useEffect, useState } from 'react';
import { EffectMonitor } from 'react-effect-monitor';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inBrowser, noop, openPage, quiet, scene, until, wait } from '../support/page.js';

const leaving =
  (Subject, from = '/results?sort=new', to = '/start') =>
  async (page) => {
    const home = location.href;
    onTestFinished(() => history.replaceState(null, '', home));
    history.replaceState(null, '', from);
    await page.render(<Subject />);
    history.replaceState(null, '', to);
    await page.unmount();
    await wait(20);
  };

function Results() {
  useEffect(() => {
    const { href } = location;
    return () => history.replaceState(null, '', href);
  }, []);
  return null;
}
scene(
  'a cleanup that goes back to the page just left',
  { is: 'error cleanup-navigation Results', at: 'replaceState(', says: ['back to /results', 'on to /start'] },
  leaving(Results),
);

scene(
  'a cleanup that goes back to a path in the hash',
  { is: 'error cleanup-navigation Results', says: ['back to /app#/results', 'on to /app#/start'] },
  leaving(Results, '/app?lang=en#/results?sort=new', '/app?lang=en#/start'),
);
quiet('a cleanup that restores the query and the anchor', leaving(Results, '/app?tab=1#top', '/app?tab=2#end'));

function Tidy() {
  useEffect(() => () => history.replaceState(null, '', location.pathname), []);
  return null;
}
quiet('a cleanup that clears the query of whatever page it is on', leaving(Tidy));

const inSockets = { when: inBrowser };

scene(
  'a socket whose messages are a dependency',
  { is: 'error reconnect-loop Chat', at: 'useEffect(', says: 'remove `messages` from' },
  async (page) => {
    function Chat({ url }) {
      const [messages, setMessages] = useState([]);
      useEffect(() => {
        const socket = new WebSocket(url);
        socket.onopen = () => messages.length < 4 && socket.send('hello');
        socket.addEventListener('message', ({ data }) => setMessages([...messages, data]));
        return () => socket.close();
      }, [url, messages]);
      return messages.length;
    }
    await page.render(<Chat url={page.socketUrl} />);
    await until(() => page.text() === '4');
  },
  inSockets,
);

quiet(
  'a socket that is opened again once it has closed',
  async (page) => {
    function Retrying({ url }) {
      const [attempt, setAttempt] = useState(0);
      useEffect(() => {
        const socket = new WebSocket(url);
        socket.onopen = () => attempt < 4 && socket.close();
        socket.onclose = () => setAttempt(attempt + 1);
        return () => ((socket.onclose = null), socket.close());
      }, [url, attempt]);
      return attempt;
    }
    await page.render(<Retrying url={page.socketUrl} />);
    await until(() => page.text() === '4');
  },
  inSockets,
);

quiet(
  'a socket that follows a prop',
  (page) =>
    page.rerender(function Room({ step }) {
      useEffect(() => {
        const socket = new WebSocket(page.socketUrl);
        socket.onopen = () => socket.send(step);
        return () => socket.close();
      }, [step]);
      return null;
    }),
  inSockets,
);

/** Notifications in a root of their own. */
async function openNotifications() {
  const service = { notify: noop };
  function Notices() {
    const [all, setAll] = useState([]);
    service.notify = (text) => setAll((before) => [...before, text]);
    return all.join();
  }
  const root = createRoot(document.createElement('div'));
  root.render(<Notices />);
  // React complains of it too.
  const complaints = vi.spyOn(console, 'error').mockImplementation(noop);
  onTestFinished(() => (root.unmount(), complaints.mockRestore()));
  await until(() => service.notify !== noop);
  return service;
}

scene(
  'a render that opens a notification',
  { is: 'error render-side-effect Receipt', at: 'service.notify(', says: 'updates <Notices>' },
  async (page) => {
    const service = await openNotifications();
    await page.rerender(function Receipt() {
      service.notify('Stored');
      return null;
    });
  },
);

quiet('an effect that opens one, and a render that adjusts its own state', async (page) => {
  const service = await openNotifications();
  await page.rerender(function Adjusting({ step }) {
    const [last, setLast] = useState(step);
    if (last !== step) setLast(step);
    useEffect(() => service.notify(step), [step]);
    return null;
  });
});

// Last, since the provider's monitor stays for as long as the page does.
test('a render that opens a notification outside the <EffectMonitor>', async () => {
  const [page, findings] = [openPage(), []];
  const Receipt = ({ step }) => (step > 0 && service.notify('Stored'), null);
  const show = (step) =>
    page.render(
      <EffectMonitor overlay={false} console={false} onFinding={(finding) => findings.push(finding)}>
        <Receipt step={step} />
      </EffectMonitor>,
    );
  await show(0);
  const service = await openNotifications();
  for (let step = 1; step < 5; step++) await show(step);
  await until(() => findings.length > 0);
  expect(findings[0].message).toContain('updates <Notices>');
});
