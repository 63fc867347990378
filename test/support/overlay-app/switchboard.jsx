import { useState } from 'react';

/** A button for each fault: one click mounts it, and the next unmounts it. */
export function Switchboard({ title, faults }) {
  const [mounted, setMounted] = useState();
  return (
    <>
      <h1>{title}</h1>
      {Object.keys(faults).map((name) => (
        <button key={name} onClick={() => setMounted(mounted === name ? undefined : name)}>
          {name}
        </button>
      ))}
      <div key={mounted}>{faults[mounted]}</div>
    </>
  );
}
