import { useState } from 'react';

/** Mounts and unmounts its children. */
export function Toggle({ show, hide, startShown = true, children }) {
  const [shown, setShown] = useState(startShown);
  return (
    <>
      <button className="primary" onClick={() => setShown(!shown)}>
        {shown ? hide : show}
      </button>
      {shown && children}
    </>
  );
}

/** A row of choices; `children` draws the chosen one. */
export function Choice({ label, choices, children }) {
  const [chosen, setChosen] = useState(choices[0]);
  return (
    <>
      <div className="choices" role="group" aria-label={label}>
        {choices.map((choice) => (
          <button key={choice} aria-pressed={choice === chosen} onClick={() => setChosen(choice)}>
            {choice}
          </button>
        ))}
      </div>
      {children(chosen)}
    </>
  );
}

export function Field({ label, value, onChange }) {
  return (
    <label className="field">
      {label}
      <input value={value} autoComplete="off" onChange={(event) => onChange(event.target.value)} />
    </label>
  );
}
