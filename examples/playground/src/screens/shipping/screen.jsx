import { Choice } from '../../ui/controls.jsx';

export default {
  id: 'shipping',
  title: 'Order total',
  rule: 'effect-chain',
  steps: 'Pick another quantity.',
  fault:
    'One click takes four renders to reach the total. The monitor files this under Hints.',
  Demo: ({ Subject }) => (
    <Choice label="Quantity" choices={[1, 2, 5, 10]}>
      {(quantity) => <Subject quantity={quantity} />}
    </Choice>
  ),
};
