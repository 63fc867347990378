import { useEffect, useState } from 'react';
import { Frame, useCache } from '/node_modules/frames/index.js';
import { Switchboard } from './switchboard.jsx';

const noop = () => {};

function Rerendered({ as: Subject }) {
  const [count, setCount] = useState(0);
  return (
    <button onClick={() => setCount(count + 1)}>
      render
      <Subject count={count} />
    </button>
  );
}

function Title() {
  useEffect(() => {
    document.title = 'Mixed';
  });
  return null;
}

function Marker() {
  useEffect(() => {
    document.body.dataset.page = 'mixed';
  });
  return null;
}

function OrganisationMembershipSettings() {
  const notificationPreferencesByChannel = { weeklyDigestSubscription: 'stale-while-revalidate' };
  useEffect(() => {
    fetch(`/@vite/env?${new URLSearchParams(notificationPreferencesByChannel).toString().toLowerCase()}`);
  }, [notificationPreferencesByChannel]);
  return null;
}

function Ticking() {
  useEffect(() => void setInterval(noop, 60_000), []);
  return null;
}

function Cached() {
  useCache();
  return null;
}

function Banner() {
  useEffect(() => {
    document.title = 'Banner';
  });
  return null;
}
// As a bundler renames it. The first release filed its findings under this name, and not the source's.
Banner.displayName = 'Banner2';

function Controls() {
  useEffect(() => window.addEventListener('a\u001b[2Jb\u0007c\u0085d\u202Ee\u0000f', noop), []);
  return null;
}

const FAULTS = {
  title: <Rerendered as={Title} />,
  cheap: <Rerendered as={Marker} />,
  costly: <Rerendered as={OrganisationMembershipSettings} />,
  framed: (
    <Frame>
      <Ticking />
    </Frame>
  ),
  cache: <Cached />,
  renamed: <Rerendered as={Banner} />,
  controls: <Controls />,
};

export const Scene = () => <Switchboard title="Mixed" faults={FAULTS} />;
