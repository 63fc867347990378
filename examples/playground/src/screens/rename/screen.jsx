import { useEffect, useRef, useState } from 'react';

/** Saves after a pause, and trims the title as a server would. */
function Demo({ Subject }) {
  const [saved, setSaved] = useState('');
  const pause = useRef(null);
  useEffect(() => () => clearTimeout(pause.current), []);
  function save(title) {
    clearTimeout(pause.current);
    pause.current = setTimeout(() => setSaved(title.trim()), 400);
  }
  return (
    <>
      <Subject saved={saved} onEdit={save} />
      <p className="label">Saved as “{saved}”</p>
    </>
  );
}

export default {
  id: 'rename',
  title: 'Rename',
  rule: 'lost-input',
  steps: 'Type a word and a space, and wait a moment.',
  fault: 'The space is gone, because the saved title is copied back.',
  Demo,
};
