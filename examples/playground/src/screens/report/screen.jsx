import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'report',
  title: 'Slow report',
  rule: 'update-after-unmount',
  steps: 'Click “Open report”, then close it before it has loaded.',
  fault:
    'Two seconds later the response sets state on a component that is gone. React ignores that, so it is a hint: open the panel to see it.',
  Demo: ({ Subject }) => (
    <Toggle show="Open report" hide="Close report" startShown={false}>
      <Subject />
    </Toggle>
  ),
};
