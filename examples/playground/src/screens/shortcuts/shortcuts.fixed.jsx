import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Shortcuts() {
  const [key, setKey] = useState('None yet');

  useEffect(() => {
    const onKeyDown = (event) => setKey(event.code);
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);

  return <Stat label="Last key pressed" value={key} />;
}
