import { play, stops } from 'a-library';
import { useEffect, useRef, useState } from 'react';
import { afterEach } from 'vitest';
import { quiet, scene, until, wait } from '../support/page.js';

afterEach(() => stops.splice(0).forEach((stop) => stop()));
const stopTracks = (stream) => stream?.getTracks().forEach((track) => track.stop());

function Camera({ cleanup, opened }) {
  useEffect(() => {
    let stream;
    let isGone = false;
    navigator.mediaDevices.getUserMedia({ video: true }).then((given) => {
      opened.push(given);
      if (isGone && cleanup === 'whole') stopTracks(given);
      if (!isGone) stream = given;
    });
    return () => {
      isGone = true;
      if (cleanup) stopTracks(stream);
    };
  }, [cleanup, opened]);
  return null;
}
const film = (cleanup, streams) => async (page) => {
  const opened = [];
  stops.push(() => opened.forEach(stopTracks));
  await page.render(<Camera cleanup={cleanup} opened={opened} />);
  await until(() => opened.length >= streams);
  await page.unmount();
};
const camera = (says) => ({ is: 'error leak Camera', at: 'getUserMedia', says: ['the camera on', 'stop()', says] });
scene('a camera that stays on', camera('does not release'), film(undefined, 1), { strict: false });
scene('a stream that an ignore flag drops', camera('Ignoring the stream'), film('flag', 2), { strict: true });
quiet('a camera that is stopped, also when it comes late', film('whole', 2), { strict: true });

/** A silent WAV file. */
function soundOf(seconds) {
  const [size, text] = [8000 * seconds, (letters) => new TextEncoder().encode(letters)];
  const numbers = (...values) => new Uint32Array(values);
  const format = numbers(16, 0x10001, 8000, 8000, 0x80001);
  const parts = [text('RIFF'), numbers(36 + size), text('WAVEfmt '), format, text('data'), numbers(size)];
  return URL.createObjectURL(new Blob([...parts, new Uint8Array(size).fill(128)], { type: 'audio/wav' }));
}
const [LONG, SHORT] = [soundOf(60), soundOf(3)];

function Player({ url, pauses, onPlay }) {
  useEffect(() => {
    const audio = new Audio(url);
    audio.play().then(onPlay, () => {});
    stops.push(() => audio.pause());
    return () => void (pauses && audio.pause());
  }, [url, pauses, onPlay]);
  return null;
}
const listen = (Subject, props) => async (page) => {
  let isPlaying = false;
  await page.render(<Subject {...props} onPlay={() => (isPlaying = true)} />);
  await until(() => isPlaying);
  await page.unmount();
};
scene('a long sound', { is: 'error leak Player', at: '.play()', says: 'pause()' }, listen(Player, { url: LONG }));
quiet('a sound that is paused', listen(Player, { url: LONG, pauses: true }));
quiet('a short sound', listen(Player, { url: SHORT }), { strict: false });

function Music({ onPlay }) {
  useEffect(() => void play(SHORT).then(onPlay), [onPlay]);
  return null;
}
scene('a loop that a library plays', { is: 'error leak Music', at: 'play(SHORT)' }, listen(Music));

function Hum({ context, end }) {
  useEffect(() => {
    const [source, gain] = [context.createOscillator(), context.createGain()];
    source.connect(gain).connect(context.destination);
    source.start();
    return () => void end?.(source, gain);
  }, [context, end]);
  return null;
}
const hum = (end) => async (page) => {
  const context = new AudioContext();
  stops.push(() => context.close());
  await until(() => context.state === 'running');
  await page.visit(<Hum context={context} end={end} />);
};
scene('an oscillator', { is: 'error leak Hum', at: 'source.start()', says: 'source.stop()' }, hum());
quiet(
  'an oscillator that is stopped',
  hum((source) => source.stop()),
);
quiet(
  'an oscillator that is cut off from the speakers',
  hum((_, gain) => gain.disconnect()),
);

function Call({ Connection, closes }) {
  useEffect(() => {
    const connection = new window[Connection]();
    if (closes) return () => void connection.close();
    stops.push(() => connection.close());
  }, [Connection, closes]);
  return null;
}
for (const name of ['RTCPeerConnection', 'AudioContext']) {
  scene(`${name}s left open`, { is: 'error leak Call', says: 'close()' }, (page) =>
    page.visit(<Call Connection={name} />, 2),
  );
  quiet(`${name}s that are closed`, (page) => page.visit(<Call Connection={name} closes />, 2));
}

function Preview() {
  const [url, setUrl] = useState();
  return <img src={url} onClick={() => setUrl(URL.createObjectURL(new Blob(['x'])))} />;
}
function Download() {
  function save() {
    const url = URL.createObjectURL(new Blob(['x']));
    setTimeout(() => URL.revokeObjectURL(url), 300);
  }
  return <img onClick={save} />;
}
const clickThrice = (Subject) => async (page) => {
  await page.render(<Subject />);
  for (let round = 0; round < 3; round++) await page.click('img');
  await page.unmount();
};
scene('object URLs that pile up', { is: 'error leak Preview', says: 'revokeObjectURL' }, clickThrice(Preview));
function Thumbnails({ files }) {
  return files.map((file, index) => <img key={index} src={URL.createObjectURL(file)} />);
}
scene('object URLs that a body makes', { is: 'error leak Thumbnails', says: 'revokeObjectURL' }, (page) =>
  page.visit(<Thumbnails files={[new Blob(['a']), new Blob(['b'])]} />),
);
quiet("a download's URL that is revoked later", async (page) => {
  await clickThrice(Download)(page);
  await wait(400);
});

function Bell({ step }) {
  useRef(new Audio(SHORT));
  return step;
}
scene('new Audio(url) in a body', { is: 'error render-side-effect Bell', says: 'lazy initializer' }, (page) =>
  page.rerender(Bell),
);
function LazyBell({ step }) {
  useState(() => new Audio(SHORT));
  return step;
}
quiet('new Audio(url) in an initializer', (page) => page.rerender(LazyBell));

scene('a microphone whose stream nobody takes', 'error leak Permission', async (page, monitor) => {
  const Permission = () => useEffect(() => void navigator.mediaDevices.getUserMedia({ audio: true }), []) ?? null;
  await page.render(<Permission />);
  await until(() => monitor.resources().length > 0);
  await page.unmount();
});

const ending = (isSame) =>
  function Chime() {
    const [audio] = useState(() => new Audio(SHORT));
    useEffect(() => {
      const onEnded = () => {};
      audio.addEventListener('ended', onEnded);
      return () => audio.removeEventListener('ended', isSame ? onEnded : () => {});
    }, [audio]);
    return null;
  };
const visitingChime = (Chime) => (page) => page.visit(<Chime />);

scene(
  'a listener on new Audio() that is removed with another function',
  { is: 'warning leak Chime', says: 'a different function' },
  visitingChime(ending(false)),
  { strict: false },
);
quiet('one that is removed with the same', visitingChime(ending(true)));
