const PRODUCTS = [
  { name: 'Pour-over kettle', price: 49 },
  { name: 'Burr grinder', price: 129 },
];

export default {
  id: 'shop',
  title: 'Shop',
  rule: 'every-render',
  steps: 'Click “Add” four times.',
  fault: 'Each click tells the analytics that the shelf was viewed again.',
  Demo: ({ Subject }) => (
    <Subject category="coffee" currency="EUR" products={PRODUCTS} />
  ),
};
