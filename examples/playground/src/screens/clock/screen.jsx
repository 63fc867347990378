import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'clock',
  title: 'Clock',
  rule: 'leak',
  steps: 'Click “Hide clock”.',
  fault: 'The clock is gone, but its interval ticks on.',
  Demo: ({ Subject }) => (
    <Toggle show="Show clock" hide="Hide clock">
      <Subject />
    </Toggle>
  ),
};
