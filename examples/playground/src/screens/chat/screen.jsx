import { Choice } from '../../ui/controls.jsx';

export default {
  id: 'chat',
  title: 'Chat room',
  rule: 'leak',
  steps: 'Switch to another room.',
  fault: 'The old socket stays open, and its messages keep arriving.',
  Demo: ({ Subject }) => (
    <Choice label="Room" choices={['general', 'design', 'lunch']}>
      {(room) => <Subject room={room} />}
    </Choice>
  ),
};
