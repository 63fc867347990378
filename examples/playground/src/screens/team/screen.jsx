import { Choice } from '../../ui/controls.jsx';

export default {
  id: 'team',
  title: 'Race into a store',
  rule: 'stale-update',
  steps: 'Click “Kofi”, then “Mei” within two seconds.',
  fault:
    'The slow response for Kofi lands last and replaces Mei in the store.',
  Demo: ({ Subject }) => (
    <Choice label="Member" choices={['Ines', 'Kofi', 'Mei']}>
      {(name) => <Subject id={name.toLowerCase()} />}
    </Choice>
  ),
};
