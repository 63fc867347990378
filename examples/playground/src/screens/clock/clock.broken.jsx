import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Clock() {
  const [now, setNow] = useState(() => new Date());

  useEffect(() => {
    setInterval(() => setNow(new Date()), 1000);
  }, []);

  return <Stat label="Local time" value={now.toLocaleTimeString()} />;
}
