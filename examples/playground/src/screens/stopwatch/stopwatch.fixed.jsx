import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Stopwatch() {
  const [tenths, setTenths] = useState(0);

  useEffect(() => {
    const timer = setInterval(() => setTenths((before) => before + 1), 100);
    return () => clearInterval(timer);
  }, []);

  return <Stat label="Elapsed" value={`${(tenths / 10).toFixed(1)} s`} />;
}
