import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'inbox',
  title: 'Inbox',
  rule: 'async-effect',
  steps: 'Click “Open inbox”, then close it.',
  fault:
    'React takes the effect’s promise for its cleanup, and throws when it calls it.',
  Demo: ({ Subject }) => (
    <Toggle show="Open inbox" hide="Close inbox" startShown={false}>
      <Subject />
    </Toggle>
  ),
};
