import { useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Article() {
  const [claps, setClaps] = useState(0);

  fetch('/api/track?view=article');

  return (
    <Stat label="How we halved our bundle" value={`${claps} claps`}>
      <button onClick={() => setClaps(claps + 1)}>Clap</button>
    </Stat>
  );
}
