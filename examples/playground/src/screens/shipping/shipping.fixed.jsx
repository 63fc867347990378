import { Stat } from '../../ui/widgets.jsx';

export default function OrderTotal({ quantity }) {
  const subtotal = quantity * 12;
  const shipping = subtotal / 4;
  const total = subtotal + shipping;

  return (
    <Stat
      label={`€${subtotal} for the beans, €${shipping} for shipping`}
      value={`€${total}`}
    />
  );
}
