import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'stopwatch',
  title: 'Stopwatch',
  rule: 'stale-closure',
  steps: 'Click “Start”.',
  fault:
    'It sticks at 0.1, because the interval only ever sees the first value.',
  Demo: ({ Subject }) => (
    <Toggle show="Start" hide="Reset" startShown={false}>
      <Subject />
    </Toggle>
  ),
};
