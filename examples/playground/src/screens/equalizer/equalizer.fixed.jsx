import { useEffect, useState } from 'react';
import { Bars } from '../../ui/widgets.jsx';

export default function Equalizer() {
  const [time, setTime] = useState(0);

  useEffect(() => {
    let frame = requestAnimationFrame(function draw(now) {
      setTime(now);
      frame = requestAnimationFrame(draw);
    });
    return () => cancelAnimationFrame(frame);
  }, []);

  return <Bars time={time} />;
}
