import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Checkout() {
  const [placed, setPlaced] = useState(false);

  useEffect(() => {
    if (placed) fetch('/api/orders', { method: 'POST' });
  }, [placed]);

  return (
    <Stat label="Burr grinder" value={placed ? 'Thank you!' : '€129'}>
      <button onClick={() => setPlaced(true)}>Place order</button>
    </Stat>
  );
}
