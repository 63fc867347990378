import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'board',
  title: 'Task board',
  rule: 'leak',
  steps: 'Drag a task, then click “Close board”.',
  fault: 'The library keeps each board that was ever opened.',
  Demo: ({ Subject }) => (
    <Toggle show="Open board" hide="Close board">
      <Subject />
    </Toggle>
  ),
};
