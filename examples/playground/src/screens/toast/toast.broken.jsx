import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Draft() {
  const [status, setStatus] = useState('Saved');

  return (
    <Stat label="Draft: Quarterly plan" value={status}>
      {status === 'Deleting' ? (
        <UndoToast onDecide={setStatus} />
      ) : (
        <button onClick={() => setStatus('Deleting')}>Delete draft</button>
      )}
    </Stat>
  );
}

function UndoToast({ onDecide }) {
  useEffect(() => {
    setTimeout(() => onDecide('Deleted'), 5000);
  }, [onDecide]);

  return <button onClick={() => onDecide('Saved')}>Undo</button>;
}
