import { useEffect, useState } from 'react';

export function Stopwatch() {
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    const id = setInterval(() => setSeconds((count) => count + 1), 1000);
    // Delete the next line, and the test fails.
    return () => clearInterval(id);
  }, []);

  return <p role="timer">{seconds} s</p>;
}
