import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'camera',
  title: 'Camera',
  rule: 'leak',
  steps: 'Click “Join call”, allow the camera, then click “Leave call”.',
  fault: 'The picture is gone, but the camera stays on until you reload.',
  Demo: ({ Subject }) => (
    <Toggle show="Join call" hide="Leave call" startShown={false}>
      <Subject />
    </Toggle>
  ),
};
