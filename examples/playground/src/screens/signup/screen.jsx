export default {
  id: 'signup',
  title: 'Sign-up form',
  rule: 'derived-state',
  steps: 'Type a few letters.',
  fault:
    'Each key renders twice, first with the old handle. The monitor files this under Hints.',
};
