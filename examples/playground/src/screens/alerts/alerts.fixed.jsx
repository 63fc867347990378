import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';
import { bus } from './bus.js';

export default function Alerts() {
  const [unread, setUnread] = useState(0);

  useEffect(() => {
    const count = () => setUnread((before) => before + 1);
    bus.on('alert', count);
    return () => bus.off('alert', count);
  }, []);

  return <Stat label="Unread alerts" value={unread} />;
}
