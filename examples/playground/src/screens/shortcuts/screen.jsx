import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'shortcuts',
  title: 'Shortcuts',
  rule: 'leak',
  steps: 'Click “Close editor”.',
  fault: 'The cleanup removes a look-alike, so the listener stays.',
  Demo: ({ Subject }) => (
    <Toggle show="Open editor" hide="Close editor">
      <Subject />
    </Toggle>
  ),
};
