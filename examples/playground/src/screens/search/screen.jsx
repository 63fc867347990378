export default {
  id: 'search',
  title: 'Search box',
  rule: 'stale-update',
  steps: 'Type “ber” quickly.',
  fault: 'The slow response for “b” lands last and replaces the right one.',
};
