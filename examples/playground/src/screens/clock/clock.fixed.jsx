import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Clock() {
  const [now, setNow] = useState(() => new Date());

  useEffect(() => {
    const timer = setInterval(() => setNow(new Date()), 1000);
    return () => clearInterval(timer);
  }, []);

  return <Stat label="Local time" value={now.toLocaleTimeString()} />;
}
