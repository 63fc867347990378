import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { EffectMonitor } from 'react-effect-monitor';
import { Switchboard } from './switchboard.jsx';

const noop = () => {};
const handlers = new Set();
const bus = { on: (_type, handler) => handlers.add(handler) };
window.emit = () => handlers.forEach((handler) => handler());

function Subscriber() {
  const [, setCalls] = useState(0);
  useEffect(() => {
    bus.on('news', () => setCalls((calls) => calls + 1));
  }, []);
  return null;
}

function Recorder() {
  const [stream, setStream] = useState();
  useEffect(() => {
    navigator.mediaDevices.getUserMedia({ audio: true }).then(setStream);
  }, []);
  return !stream && <progress />;
}

const speakers = new AudioContext();
function Siren() {
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    const tone = speakers.createOscillator();
    tone.connect(speakers.destination);
    tone.start();
    speakers.resume().then(() => setPlaying(true));
  }, []);
  return !playing && <progress />;
}

function Call() {
  useEffect(() => void (window.call = new RTCPeerConnection()), []);
  return null;
}

const contexts = [];
function Mixer() {
  useEffect(() => void contexts.push(new AudioContext()), []);
  return null;
}

function Avatar() {
  useEffect(() => void URL.createObjectURL(new Blob(['picture'])), []);
  return null;
}

function Modal() {
  useEffect(() => {
    document.body.style.overflow = 'hidden';
  }, []);
  return null;
}

function Portal() {
  useEffect(() => void document.body.append(document.createElement('aside')), []);
  return null;
}

function Layout() {
  useEffect(() => {
    window.onresize = noop;
  }, []);
  return null;
}

function Poller() {
  useEffect(() => {
    const timer = setInterval(noop, 200);
    return () => clearInterval(timer);
  }, []);
  return null;
}

function Widget() {
  const start = (container) =>
    void (
      container &&
      createRoot(container).render(
        <EffectMonitor overlay={false} console={false}>
          <Poller />
        </EffectMonitor>,
      )
    );
  return <div ref={start} />;
}

function Redirect({ onLeave }) {
  const leave = () => {
    setTimeout(() => history.pushState(null, '', '#done'), 400);
    onLeave();
  };
  return <button onClick={leave}>save</button>;
}

function Form() {
  const [saved, setSaved] = useState(false);
  return !saved && <Redirect onLeave={() => setSaved(true)} />;
}

// No patched API is behind these promises, and the test settles them.
const pending = [];
const ask = () => new Promise((resolve) => pending.push(resolve));
window.answer = (index, value) => pending[index](value);

function Note() {
  const [id, setId] = useState(1);
  const [text, setText] = useState('');
  useEffect(() => {
    ask(id).then((answer) => setText(answer));
  }, [id]);
  return <button onClick={() => setId(id + 1)}>next note {text}</button>;
}

function Lookup({ onFound }) {
  useEffect(() => {
    fetch('/pending/address')
      .then((response) => response.text())
      .then((text) => onFound(text));
  }, [onFound]);
  return null;
}

function Address() {
  const [address, setAddress] = useState('');
  return address ? (
    address
  ) : (
    <button onClick={() => setAddress('typed')}>
      type it
      <Lookup onFound={setAddress} />
    </button>
  );
}

function Posts() {
  const [posts, setPosts] = useState([]);
  useEffect(() => {
    fetch('/pending/posts')
      .then((response) => response.json())
      .then((page) => setPosts((before) => [...before, ...page]));
  }, []);
  return posts.length;
}

const KINDS = {
  subscription: <Subscriber />,
  'media-stream': <Recorder />,
  sound: <Siren />,
  'peer-connection': <Call />,
  'audio-context': <Mixer />,
  'object-url': <Avatar />,
  'scroll-lock': <Modal />,
  node: <Portal />,
  handler: <Layout />,
  root: <Widget />,
  timeout: <Form />,
  promise: <Note />,
  orphan: <Address />,
  replay: <Posts />,
};

export const Scene = () => <Switchboard title="Kinds" faults={KINDS} />;
