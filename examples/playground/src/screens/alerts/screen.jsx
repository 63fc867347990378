import { Toggle } from '../../ui/controls.jsx';
import { bus } from './bus.js';

export default {
  id: 'alerts',
  title: 'Subscription',
  rule: 'leak',
  steps: 'Click “Hide alerts”, then “Send an alert”.',
  fault:
    'The handler stays on the bus: a warning at first, and an error once it is called.',
  Demo: ({ Subject }) => (
    <>
      <button onClick={() => bus.emit('alert')}>Send an alert</button>
      <Toggle show="Show alerts" hide="Hide alerts">
        <Subject />
      </Toggle>
    </>
  ),
};
