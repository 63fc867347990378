import { Toggle } from '../../ui/controls.jsx';

export default {
  id: 'gallery',
  title: 'Lazy images',
  rule: 'leak',
  steps: 'Click “Close gallery”.',
  fault: 'Each image leaves its observer behind.',
  Demo: ({ Subject }) => (
    <Toggle show="Open gallery" hide="Close gallery">
      <div className="photos">
        {[18, 205, 290].map((hue) => (
          <Subject key={hue} hue={hue} />
        ))}
      </div>
    </Toggle>
  ),
};
