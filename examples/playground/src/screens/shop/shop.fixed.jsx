import { useEffect, useMemo, useState } from 'react';
import { Products } from '../../ui/widgets.jsx';

export default function Shelf({ category, currency, products }) {
  const [inCart, setInCart] = useState(0);
  const filters = useMemo(() => ({ category, inStock: true }), [category]);

  useEffect(() => {
    fetch(`/api/track?${new URLSearchParams({ ...filters, currency })}`);
  }, [currency, filters]);

  return (
    <Products
      products={products}
      inCart={inCart}
      onAdd={() => setInCart(inCart + 1)}
    />
  );
}
