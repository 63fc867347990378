import { useEffect, useState } from 'react';
import { Bars } from '../../ui/widgets.jsx';

export default function Equalizer() {
  const [time, setTime] = useState(0);

  useEffect(() => {
    const frame = requestAnimationFrame(function draw(now) {
      setTime(now);
      requestAnimationFrame(draw);
    });
    return () => cancelAnimationFrame(frame);
  }, []);

  return <Bars time={time} />;
}
