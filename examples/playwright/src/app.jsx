import { useEffect, useState } from 'react';

function Help({ setOpen }) {
  useEffect(() => {
    const closeOnEscape = (event) => event.key === 'Escape' && setOpen(false);
    document.addEventListener('keydown', closeOnEscape);
    // Delete the next line, and the test fails.
    return () => document.removeEventListener('keydown', closeOnEscape);
  }, [setOpen]);

  return <dialog open>Press Escape to close this.</dialog>;
}

export function App() {
  const [open, setOpen] = useState(false);
  return (
    <main>
      <button onClick={() => setOpen(true)}>Help</button>
      {open && <Help setOpen={setOpen} />}
    </main>
  );
}
