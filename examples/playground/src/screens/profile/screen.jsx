import { Choice } from '../../ui/controls.jsx';

export default {
  id: 'profile',
  title: 'Hidden race',
  rule: 'stale-update',
  steps:
    'Click through the people: all is well. Now switch on “Provoke races” in the monitor, and click two of them within a second.',
  fault: 'The wrong person ends up on screen, as on a slow network.',
  Demo: ({ Subject }) => (
    <Choice label="Person" choices={['Ines', 'Kofi', 'Mei']}>
      {(name) => <Subject id={name.toLowerCase()} />}
    </Choice>
  ),
};
