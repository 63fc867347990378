import { useEffect, useState } from 'react';

export function useSeconds() {
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    setInterval(() => setSeconds((count) => count + 1), 1000);
  }, []);

  return seconds;
}
