import { useState } from 'react';
import { Field } from '../../ui/controls.jsx';

export default function Title({ saved, onEdit }) {
  const [draft, setDraft] = useState(null);

  function edit(text) {
    setDraft(text);
    onEdit(text);
  }

  return <Field label="Title" value={draft ?? saved} onChange={edit} />;
}
