import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function OrderTotal({ quantity }) {
  const [subtotal, setSubtotal] = useState(0);
  const [shipping, setShipping] = useState(0);
  const [total, setTotal] = useState(0);

  useEffect(() => setSubtotal(quantity * 12), [quantity]);
  useEffect(() => setShipping(subtotal / 4), [subtotal]);
  useEffect(() => setTotal(subtotal + shipping), [subtotal, shipping]);

  return (
    <Stat
      label={`€${subtotal} for the beans, €${shipping} for shipping`}
      value={`€${total}`}
    />
  );
}
