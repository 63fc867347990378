export default {
  id: 'article',
  title: 'Page views',
  rule: 'render-side-effect',
  steps: 'Click “Clap” four times.',
  fault:
    'The request is sent while rendering, so each clap counts as a page view.',
};
