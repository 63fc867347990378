import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'dashboard',
  title: 'Dashboard',
  rule: 'overloaded-effect',
  steps: 'Click “Open dashboard”.',
  fault:
    'One effect does three unrelated jobs, and repeats them all when one must. The monitor files this under Hints.',
  Demo: ({ Subject }) => (
    <Toggle show="Open dashboard" hide="Close dashboard" startShown={false}>
      <Subject team="design" />
    </Toggle>
  ),
};
