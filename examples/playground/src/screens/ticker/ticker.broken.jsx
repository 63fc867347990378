import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Ticker() {
  const [price, setPrice] = useState('…');

  useEffect(() => {
    const prices = new EventSource('/api/prices');
    prices.onmessage = ({ data }) => setPrice(`€${data}`);
  }, []);

  return <Stat label="Arabica, 50 kg" value={price} />;
}
