export default {
  id: 'toast',
  title: 'Undo toast',
  rule: 'leak',
  steps: 'Click “Delete draft”, then “Undo” within five seconds.',
  fault: 'The timeout outlives the toast and deletes the draft anyway.',
};
