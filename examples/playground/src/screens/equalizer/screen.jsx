import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'equalizer',
  title: 'Equalizer',
  rule: 'leak',
  steps: 'Click “Stop”.',
  fault:
    'The cleanup cancels only the first frame, so the loop draws on unseen.',
  Demo: ({ Subject }) => (
    <Toggle show="Play" hide="Stop">
      <Subject />
    </Toggle>
  ),
};
