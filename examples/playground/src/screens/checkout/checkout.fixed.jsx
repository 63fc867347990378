import { useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Checkout() {
  const [placed, setPlaced] = useState(false);

  function placeOrder() {
    setPlaced(true);
    fetch('/api/orders', { method: 'POST' });
  }

  return (
    <Stat label="Burr grinder" value={placed ? 'Thank you!' : '€129'}>
      <button onClick={placeOrder}>Place order</button>
    </Stat>
  );
}
