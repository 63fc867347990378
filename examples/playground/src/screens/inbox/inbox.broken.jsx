import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Inbox() {
  const [inbox, setInbox] = useState(null);

  useEffect(async () => {
    const response = await fetch('/api/inbox');
    setInbox(await response.json());
  }, []);

  return (
    <Stat
      label="Inbox"
      value={inbox ? `${inbox.unread} unread` : 'Loading…'}
    />
  );
}
