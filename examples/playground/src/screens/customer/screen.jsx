import { Choice } from '../../ui/controls.jsx';

export default {
  id: 'customer',
  title: 'Customer card',
  rule: 'missing-dependency',
  steps: 'Click “Kofi”.',
  fault: 'The card stays on Ines, because the effect runs only once.',
  Demo: ({ Subject }) => (
    <Choice label="Customer" choices={['Ines', 'Kofi', 'Mei']}>
      {(name) => <Subject id={name.toLowerCase()} />}
    </Choice>
  ),
};
