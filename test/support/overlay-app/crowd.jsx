import { useEffect, useState } from 'react';
import { leakers } from '/crowd.generated.js';

function Row({ number }) {
  useEffect(() => {
    const timers = Array.from({ length: 10 }, () => setInterval(() => {}, 1e7));
    return () => timers.forEach(clearInterval);
  }, []);
  return <span>{number} </span>;
}

/** 10,000 resources that are in order, and 500 components that leak one each. */
export function Scene() {
  const [leaked, setLeaked] = useState(false);
  return (
    <>
      <button onClick={() => setLeaked(true)}>Leak</button>
      {!leaked && leakers.map((Leaker, index) => <Leaker key={index} />)}
      <p>
        {Array.from({ length: 1000 }, (_, number) => (
          <Row key={number} number={number} />
        ))}
      </p>
    </>
  );
}
