import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'account',
  title: 'Request loop',
  rule: 'effect-loop',
  steps: 'Click “Open account”.',
  fault:
    'Each response triggers the next request. It is safe: the server’s rate limit ends the loop after 80.',
  Demo: ({ Subject }) => (
    <Toggle show="Open account" hide="Close account" startShown={false}>
      <Subject />
    </Toggle>
  ),
};
