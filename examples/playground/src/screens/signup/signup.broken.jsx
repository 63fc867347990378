import { useEffect, useState } from 'react';
import { Field } from '../../ui/controls.jsx';
import { Stat } from '../../ui/widgets.jsx';

export default function SignUp() {
  const [name, setName] = useState('Ines');
  const [handle, setHandle] = useState('');

  useEffect(() => {
    setHandle(`@${name.toLowerCase()}`);
  }, [name]);

  return (
    <>
      <Field label="Name" value={name} onChange={setName} />
      <Stat label="Your handle" value={handle} />
    </>
  );
}
