export default {
  id: 'checkout',
  title: 'Checkout',
  rule: 'event-in-effect',
  steps: 'Click “Place order”.',
  fault:
    'The click only raises a flag, and an effect does the work. The monitor files this under Hints.',
};
