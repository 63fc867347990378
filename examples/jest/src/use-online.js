import { useEffect, useState } from 'react';

export function useOnline() {
  const [online, setOnline] = useState(navigator.onLine);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    window.addEventListener('online', () => setOnline(true), { signal });
    window.addEventListener('offline', () => setOnline(false), { signal });
    // Delete the next line, and the test fails.
    return () => controller.abort();
  }, []);

  return online;
}
