'use client';

import { useEffect } from 'react';
import { useSeconds } from './use-seconds';

export default function Clock() {
  const seconds = useSeconds();

  useEffect(() => {
    window.addEventListener('focus', () => console.log('Welcome back'));
  }, []);

  return (
    <main>
      <h1>Clock</h1>
      <p>{seconds} s</p>
    </main>
  );
}
