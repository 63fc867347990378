import { useEffect, useLayoutEffect, useState } from 'react';
import { Tooltip } from '/node_modules/tooltips/index.js';
import { Switchboard } from './switchboard.jsx';

const noop = () => {};

function useHeartbeat() {
  useEffect(() => {
    setInterval(noop, 60_000);
  }, []);
}

function Sidebar() {
  useHeartbeat();
  return null;
}

function Footer() {
  useHeartbeat();
  return null;
}

function Thumbnail() {
  useEffect(() => {
    new IntersectionObserver(noop).observe(document.getElementById('thumbnail'));
  }, []);
  return <p id="thumbnail">Thumbnail</p>;
}

function Loader() {
  useEffect(() => {
    fetch('/pending');
  }, []);
  return null;
}

function Feed() {
  useEffect(() => {
    // The server does not answer the handshake of this path, so the socket stays alive.
    new WebSocket(`ws://${window.feedAddress.replace('HOST', location.host)}`);
  }, []);
  return null;
}

function Counter() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    document.title = 'Counter';
  });
  return <button onClick={() => setCount(count + 1)}>count</button>;
}

function Runaway() {
  const [count, setCount] = useState(0);
  useLayoutEffect(() => setCount(count + 1), [count]);
  return null;
}

function Markup() {
  useEffect(() => {
    window.addEventListener('<img src=x> **bold** [a](b) @all', noop);
  }, []);
  return null;
}
Markup.displayName = '<b>Odd`Name</b>';

const FAULTS = {
  hook: [<Sidebar key="a" />, <Footer key="b" />],
  observer: <Thumbnail />,
  request: <Loader />,
  library: [<Tooltip key="a" />, <Tooltip key="b" />],
  socket: <Feed />,
  markup: <Markup />,
  rerun: <Counter />,
  crash: <Runaway />,
};

export const Scene = () => <Switchboard title="Faults" faults={FAULTS} />;
