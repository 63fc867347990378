import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Shortcuts() {
  const [key, setKey] = useState('None yet');

  useEffect(() => {
    document.addEventListener('keydown', (event) => setKey(event.code));
    return () =>
      document.removeEventListener('keydown', (event) =>
        setKey(event.code),
      );
  }, []);

  return <Stat label="Last key pressed" value={key} />;
}
