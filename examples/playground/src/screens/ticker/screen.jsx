import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'ticker',
  title: 'Price ticker',
  rule: 'leak',
  steps: 'Click “Unfollow”.',
  fault: 'The price is gone, but its event stream stays open.',
  Demo: ({ Subject }) => (
    <Toggle show="Follow" hide="Unfollow">
      <Subject />
    </Toggle>
  ),
};
