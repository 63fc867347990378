import { useEffect, useRef, useState } from 'react';
import { Landscape } from '../../ui/widgets.jsx';

export default function LazyImage({ hue }) {
  const image = useRef(null);
  const [seen, setSeen] = useState(false);

  useEffect(() => {
    const observer = new IntersectionObserver(([entry]) => {
      if (entry.isIntersecting) setSeen(true);
    });
    observer.observe(image.current);
  }, []);

  return <Landscape ref={image} hue={hue} loaded={seen} />;
}
